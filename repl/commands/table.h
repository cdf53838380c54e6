/* The action of each command. */
#ifndef SQEMA_REPL_COMMANDS_TABLE_H
#define SQEMA_REPL_COMMANDS_TABLE_H

#include "repl/session/command.h"

Action do_rule, do_branch;                                           /* rules.c */
Action do_auto, do_eliminate, do_step;                               /* automatic.c */
Action do_undo, do_redo, do_restart, do_history, do_show, do_result; /* derivation.c */
Action do_hint, do_moves, do_why, do_proof, do_classify;             /* explanations.c */
Action do_check;                                                     /* check.c */
Action do_counter, do_frame;                                         /* frames.c */
Action do_valid, do_derive;                                          /* theorems.c */
Action do_assume, do_logics;                                         /* logics.c */
Action do_compare;                                                   /* compare.c */
Action do_define;                                                    /* define.c */
Action do_save, do_load;                                             /* files.c */
Action do_export;                                                    /* export.c */
Action do_goal, do_intuitionistic, do_example;                       /* start.c */
Action do_tutorial, do_next;                                         /* tutorial.c */
Action do_demo;                                                      /* demo.c */
Action do_help, do_set, do_quit;                                     /* shell.c */

/* The share of its script that has been played, from 0 to 1. */
double demo_progress(const Demo *demo);

#endif
