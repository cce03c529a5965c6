setInterval(() => postMessage(0), 33);
