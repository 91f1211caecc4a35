// Runs the metaballs' sums in WebAssembly's vector instructions. WasmDropSums.java calls this, and field.wat is the code.
import {download} from './common.js';

// The module's memory, counted in floats: three rows for the points' x, y and z, three for the results, then the drops.
const ROW = 2048;
const RESULTS = 3 * ROW;
const DROPS = 6 * ROW;
const FLOATS_PER_DROP = 4;
let kernel = null;
let memory = null;

// If the browser lacks vector instructions or forbids WebAssembly, there is no kernel, and the Java loops do the sums.
export async function loadField() {
  const bytes = await download('field.wasm');
  try {
    kernel = (await WebAssembly.instantiate(bytes)).instance.exports;
    memory = new Float32Array(kernel.memory.buffer);
  } catch {
    kernel = null;
  }
}

// The sum is 'values', which fills one result array, 'gradients', which fills three, or 'overGaps', which fills one.
// The last takes six rows of points, so its results overwrite the fourth.
// Returns false, and fills nothing, if there is no kernel or the batch does not suit it.
window.afterglow.sumField = (sum, drops, dropCount, points, count, results) => {
  const dropFloats = FLOATS_PER_DROP * dropCount;
  if (!kernel || count > ROW || dropCount === 0 || DROPS + dropFloats > memory.length) {
    return false;
  }
  memory.set(drops.subarray(0, dropFloats), DROPS);
  points.forEach((axis, row) => memory.set(axis.subarray(0, count), row * ROW));
  kernel[sum](count * memory.BYTES_PER_ELEMENT, dropFloats * memory.BYTES_PER_ELEMENT);
  results.forEach((result, row) => result.set(memory.subarray(RESULTS + row * ROW, RESULTS + row * ROW + count)));
  return true;
};
