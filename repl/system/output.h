/* Standard output and standard error. */
#ifndef SQEMA_REPL_SYSTEM_OUTPUT_H
#define SQEMA_REPL_SYSTEM_OUTPUT_H

#include "base/text.h"

/* Writes and flushes. A failure other than a closed pipe is reported, once. */
void output_text(const char *text);
void output_bytes(const char *bytes, size_t length);
/* For a long list, where a system call for each line would cost a tenth of the time. The text waits
 * for more, until output_pulse() finds it 10 ms old, or until other text is written. */
void output_soon(const char *text);
bool output_pulse(double now);
void output_flush(void);

void output_error_text(const char *text);
void output_error_bytes(const char *bytes, size_t length);
void output_warning(const char *format, ...) PRINTF_LIKE(1);

/* One line of status on standard error, if that is a terminal. NULL clears it, and so does any
 * other output. */
void output_progress(const char *text);

/* Once output has failed there is no point in going on. */
bool output_failed(void);

#endif
