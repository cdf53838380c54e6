#include "decide/traits.h"

const CubeLogic *cube_logics(size_t *count) {
    enum { SERIAL = AXIOM_D, REFLEXIVE = AXIOM_D | AXIOM_T, CLUSTERED = AXIOM_4 | AXIOM_5 };
    static const CubeLogic logics[] = {{"K", 0},
                                       {"KD", SERIAL},
                                       {"KB", AXIOM_B},
                                       {"K4", AXIOM_4},
                                       {"K5", AXIOM_5},
                                       {"KT", REFLEXIVE},
                                       {"KDB", SERIAL | AXIOM_B},
                                       {"KD4", SERIAL | AXIOM_4},
                                       {"KD5", SERIAL | AXIOM_5},
                                       {"K45", CLUSTERED},
                                       {"KTB", REFLEXIVE | AXIOM_B},
                                       {"S4", REFLEXIVE | AXIOM_4},
                                       {"KB4", AXIOM_B | CLUSTERED},
                                       {"KD45", SERIAL | CLUSTERED},
                                       {"S5", REFLEXIVE | AXIOM_B | CLUSTERED}};
    *count = COUNT_OF(logics);
    return logics;
}
