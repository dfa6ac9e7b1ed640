project = "Knots"
html_static_path = ["_static"]
html_js_files = [("pottsknot/element.js", {"type": "module"})]
