// What the page's modules share.

/** Queues an event, which the application takes before its next frame. */
export function post(kind, fields) {
  window.afterglow.events.push({kind, text: '', x: 0, y: 0, pointer: 0, button: 0, ...fields});
}

/** A failure's message is the address. */
export async function download(address) {
  try {
    const response = await fetch(address);
    if (response.ok) {
      return new Int8Array(await response.arrayBuffer());
    }
  } catch {
    // A refused request and a broken connection have the same remedy.
  }
  throw new Error(address);
}

export function loadScript(src) {
  return new Promise((onload, fail) => {
    document.head.append(Object.assign(document.createElement('script'), {src, onload, onerror: () => fail(new Error(src))}));
  });
}
