// The one WebGL context of a page. Browsers allow only about sixteen, so every view in space is
// rendered here and copied to a plain canvas of its own.
import {
  DirectionalLight,
  HemisphereLight,
  NeutralToneMapping,
  type Object3D,
  OrthographicCamera,
  Scene,
  WebGLRenderer,
} from "three";

/** What is painted lies within 1 of the origin. The camera and the lights stand this far off. */
const DISTANCE = 4;
const SHADOW_PIXELS = 2048;

function keyLight(): DirectionalLight {
  const light = new DirectionalLight(0xfff6ea, 1.75);
  light.position.set(-0.36, 0.5, 1).setLength(DISTANCE);
  light.castShadow = true;
  light.shadow.camera = new OrthographicCamera(-1, 1, 1, -1, DISTANCE - 1, DISTANCE + 1);
  light.shadow.mapSize.setScalar(SHADOW_PIXELS);
  light.shadow.radius = 5;
  light.shadow.intensity = 0.6;
  // Without these, a surface would shade itself in stripes.
  light.shadow.bias = -0.004;
  light.shadow.normalBias = 0.012;
  return light;
}

/** The lights stay with the viewer while the link turns. */
function litScene(): Scene {
  const fill = new DirectionalLight(0xe4edff, 0.6);
  fill.position.set(1, -0.35, 0.45);
  const rim = new DirectionalLight(0xffffff, 1);
  rim.position.set(0.5, 1, -0.5);
  return new Scene().add(new HemisphereLight(0xffffff, 0x8a8478, 1.35), keyLight(), fill, rim);
}

export class Painter {
  #renderer: WebGLRenderer;
  #scene = litScene();

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.#renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.#renderer.toneMapping = NeutralToneMapping;
    this.#renderer.shadowMap.enabled = true;
  }

  /** Calls `listener` when the browser gives back a context that it had taken away. */
  onRestored(listener: () => void, signal: AbortSignal): void {
    this.#renderer.domElement.addEventListener("webglcontextrestored", listener, { signal });
  }

  paint(object: Object3D, camera: OrthographicCamera, target: HTMLCanvasElement): void {
    const renderer = this.#renderer;
    const { width, height } = target;
    if (renderer.getContext().isContextLost()) return;
    if (renderer.domElement.width !== width || renderer.domElement.height !== height) {
      renderer.setSize(width, height, false);
    }

    this.#scene.add(object);
    renderer.render(this.#scene, camera);
    this.#scene.remove(object);

    const pen = target.getContext("2d");
    pen?.clearRect(0, 0, width, height);
    pen?.drawImage(renderer.domElement, 0, 0);
  }
}

/** A camera without perspective, so that it sees just what is projected. */
export function cameraFor(width: number, height: number, zoom: number): OrthographicCamera {
  const unit = zoom * Math.min(width, height);
  const [x, y] = [width / unit, height / unit];
  const camera = new OrthographicCamera(-x, x, y, -y, DISTANCE - 2, DISTANCE + 2);
  camera.position.z = DISTANCE;
  camera.updateMatrixWorld();
  return camera;
}

let shared: Painter | null | undefined;

/** Null if the browser has no WebGL 2. */
export function painter(): Painter | null {
  if (shared === undefined) {
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("webgl2", { alpha: true, antialias: true });
    shared = context && new Painter(canvas, context);
  }
  return shared;
}
