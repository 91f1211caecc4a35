// The metaballs' sums, in WebAssembly's vector code. field.wat has the layout of the memory.
import {download} from './common.js';

const ROW = 2048;
const RESULTS = 3 * ROW;
const DROPS = 6 * ROW;
let kernel = null;
let memory = null;

// A browser that lacks vector code, or is told not to run it, leaves the sums to the script.
export async function loadField() {
  const bytes = await download('field.wasm');
  try {
    kernel = (await WebAssembly.instantiate(bytes)).instance.exports;
    memory = new Float32Array(kernel.memory.buffer);
  } catch {
    kernel = null;
  }
}

// Fills one array with values, or three with gradients. Returns whether it could.
window.afterglow.sumField = (drops, dropFloats, points, count, results) => {
  if (!kernel || count > ROW || dropFloats === 0 || DROPS + dropFloats > memory.length) {
    return false;
  }
  memory.set(drops.subarray(0, dropFloats), DROPS);
  points.forEach((axis, row) => memory.set(axis.subarray(0, count), row * ROW));
  (results.length === 1 ? kernel.values : kernel.gradients)(4 * count, 4 * dropFloats);
  results.forEach((result, row) => result.set(memory.subarray(RESULTS + row * ROW, RESULTS + row * ROW + count)));
  return true;
};
