/* Inside the kernel: from a formula to its first systems. */
#ifndef SQEMA_KERNEL_START_H
#define SQEMA_KERNEL_START_H

#include "kernel/system.h"

Systems start_branches(Store *store, const Formula *formula, const FrameClass *frames);

#endif
