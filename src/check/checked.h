/* The mark that a checker has accepted a piece of evidence. Only this folder can make one. */
#ifndef SQEMA_CHECK_CHECKED_H
#define SQEMA_CHECK_CHECKED_H

typedef enum {
    EVIDENCE_PROOF,        /* a tableau for each direction of a correspondence */
    EVIDENCE_DERIVATION,   /* a Hilbert derivation */
    EVIDENCE_COUNTERMODEL, /* a finite model */
    EVIDENCE_WITNESS,      /* two families of frames that first-order logic cannot tell apart */
    EVIDENCE_CONSTRUCTION, /* frames that leave a class in a way that keeps validity */
} Evidence;

typedef struct Checked Checked;

Evidence checked_evidence(const Checked *checked);

#endif
