// Runs on signing-out.html. It goes on by itself only after a click on Wellread's own link, which page.js notes.
// Another site can open this page too, and the user is then asked. See SignOutGuard.java.
{
  const signOut = () => {
    // The browser's other tabs share the session, and must show nothing of it.
    new BroadcastChannel("wellread-sign-out").postMessage("");
    sessionStorage.clear();
    const proof = crypto.getRandomValues(new Uint32Array(4)).join("-");
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS, which an intranet may lack.
    document.cookie = `WELLREAD_SIGN_OUT=${proof}; max-age=60; samesite=strict`;
    document.querySelector("h1")?.replaceChildren("Signing out…");
    location.replace(`logout?proof=${proof}`);
  };
  document.querySelector("button")?.addEventListener("click", signOut);
  if (Date.now() - Number(sessionStorage.getItem("wellread-signing-out")) < 60_000) signOut();
}
