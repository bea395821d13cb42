import type { ReactNode } from "react";

const NOTICE =
  "<h1 style='font-weight:bold;font-size:24px'>This browser is too old</h1><p>Your wait has not started, and you hold no place. Open the task's link in a " +
  "current Chrome, Edge, Firefox or Safari. On an iPhone or iPad, that needs iOS 15.4 or later.</p>";

/**
 * It must run in any browser, and needs no style sheet. The features that it asks for came with the oldest browsers in
 * package.json's `browserslist`. A script of ours that cannot be parsed says the same.
 */
const CHECK = `(function () {
  function refuse() {
    if (window.retainerTooOld) return;
    window.retainerTooOld = true;
    var notice = document.createElement("div");
    notice.setAttribute("role", "alert");
    notice.style.cssText = "position:fixed;top:0;right:0;bottom:0;left:0;z-index:9;padding:24px;background:#fff;color:#000;font:18px/1.5 sans-serif";
    notice.innerHTML = ${JSON.stringify(NOTICE)};
    document.documentElement.appendChild(notice);
  }
  if (!Object.hasOwn || !window.HTMLDialogElement || !window.CSSLayerBlockRule) refuse();
  addEventListener("error", function (event) {
    if (/SyntaxError/.test(event.message) && /\\/_next\\//.test(event.filename)) refuse();
  });
})();`;

export function TooOldCheck(): ReactNode {
  return <script dangerouslySetInnerHTML={{ __html: CHECK }} />;
}
