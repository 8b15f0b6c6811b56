// Runs on sign-in-failed.html, whose query is that of the address that the user asked for. See SignIn.java.
document.querySelector("a")?.setAttribute("href", `./${location.search}`);
