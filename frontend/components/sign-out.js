// Runs on signing-out.html. The browser's other tabs share the session, and must show nothing of it. See page.js.
new BroadcastChannel("wellread-sign-out").postMessage("");
sessionStorage.clear();
