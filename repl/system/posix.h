/* The host of a session on a POSIX system. */
#ifndef SQEMA_REPL_SYSTEM_POSIX_H
#define SQEMA_REPL_SYSTEM_POSIX_H

#include "repl/session/host.h"

const Host *posix_host(void);

bool locale_is_utf8(void);

#endif
