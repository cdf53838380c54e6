#include "check/seal.h"

#include <stddef.h>

struct Checked {
    Evidence evidence;
};

const Checked *checked_if(bool accepted, Evidence evidence) {
    static const Checked marks[] = {{EVIDENCE_PROOF},
                                    {EVIDENCE_DERIVATION},
                                    {EVIDENCE_COUNTERMODEL},
                                    {EVIDENCE_WITNESS},
                                    {EVIDENCE_CONSTRUCTION}};
    return accepted ? &marks[evidence] : NULL;
}

Evidence checked_evidence(const Checked *checked) {
    return checked->evidence;
}
