// The functions of browser.h, as a library for Emscripten. Each passes its call to worker.js.
mergeInto(LibraryManager.library, {
  browser_write: function (stream, text) {
    Module.host.write(UTF8ToString(text));
  },
  browser_progress: function (text) {
    Module.host.progress(UTF8ToString(text));
  },
  browser_download: function (path, bytes, length) {
    Module.host.download(UTF8ToString(path), HEAPU8.slice(bytes, bytes + length));
  },
  browser_lacks_file: function () {
    Module.host.lacksFile();
  },
  browser_wants_stop: function () {
    return Module.host.wantsStop();
  },
  browser_answer: function (json) {
    Module.host.answer(UTF8ToString(json));
  },
});
