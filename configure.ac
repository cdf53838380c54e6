AC_PREREQ([2.71])
AC_INIT([sqema], [1.2])
AC_CONFIG_SRCDIR([repl/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h:build-aux/config.in])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Werror])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
# A tarball has the generated reader, so it needs neither of these.
AC_PROG_LEX([noyywrap])
AC_PROG_YACC

AC_SEARCH_LIBS([hypot], [m])
AC_SEARCH_LIBS([iconv_open], [iconv])

AC_CHECK_HEADER([readline/readline.h], [], [readline_missing=yes], [#include <stdio.h>])
AC_CHECK_LIB([readline], [rl_replace_line], [READLINE_LIBS=-lreadline], [readline_missing=yes])
AS_IF([test -n "$readline_missing"],
  [AC_MSG_ERROR([GNU Readline is missing. On Debian, install the package libreadline-dev.])])
AC_SUBST([READLINE_LIBS])

AC_CHECK_HEADER([ccadical.h], [], [cadical_missing=yes])
AC_CHECK_LIB([cadical], [ccadical_init], [LIBS="-lcadical -lstdc++ $LIBS"], [cadical_missing=yes],
  [-lstdc++ -lm])
AS_IF([test -n "$cadical_missing"],
  [AC_MSG_ERROR([CaDiCaL, or the C++ library under it, is missing. On Debian, install the packages libcadical-dev and g++.])])

AC_MSG_CHECKING([for the Check library])
AS_IF([CHECK_LIBS=`pkg-config --libs check 2>/dev/null`],
  [CHECK_CFLAGS=`pkg-config --cflags check`; have_check=yes], [have_check=no])
AC_MSG_RESULT([$have_check])
AS_IF([test $have_check = no],
  [AC_MSG_NOTICE([only 'make check' needs Check. On Debian, install the packages check and pkg-config.])])
AC_SUBST([CHECK_CFLAGS])
AC_SUBST([CHECK_LIBS])
AM_CONDITIONAL([HAVE_CHECK], [test $have_check = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
