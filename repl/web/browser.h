/* The browser as a Host. The functions named browser_… are written in imports.js. */
#ifndef SQEMA_REPL_WEB_BROWSER_H
#define SQEMA_REPL_WEB_BROWSER_H

#include "repl/session/host.h"

void browser_write(Stream stream, const char *text);
void browser_progress(const char *text);
void browser_download(const char *path, const char *bytes, size_t length);
void browser_lacks_file(void);
bool browser_wants_stop(void);

/* Hands over what an entry point has to say beside the text that it wrote. */
void browser_answer(const char *json);

/* It reads from the files that the page has been given, and what it writes is downloaded. */
const Host *web_host(void);

#endif
