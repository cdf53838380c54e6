#include "check/certificate.h"

#include "base/insist.h"

Certificate certificate_claim(Store *store, const Formula *formula, const Condition *within,
                              const Condition *condition, bool global) {
    return (Certificate){.formula = formula,
                         .assumed = statement_of_condition(
                             store, within ? within : condition_constant(true), NULL, 0),
                         .condition = statement_of_condition(store, condition, &(Term){0}, !global),
                         .global = global,
                         .failure = fact_of_failure(store, formula)};
}

static Facts with_background(Store *store, const Certificate *certificate, Facts facts) {
    VEC_PUSH(&store->arena, facts, (Fact){certificate->assumed, true});
    for (size_t n = 0; n < certificate->principles.count; n++) {
        const Fact principle = principle_fact(store, &certificate->principles.items[n]);
        insist(principle.statement != NULL);
        VEC_PUSH(&store->arena, facts, principle);
    }
    return facts;
}

Facts certificate_sufficient_premises(Store *store, const Certificate *certificate) {
    Fact facts[] = {certificate->failure, {certificate->condition, true}};
    return with_background(store, certificate, (Facts){facts, COUNT_OF(facts), 0});
}

Facts certificate_necessary_premises(Store *store, const Certificate *certificate) {
    Facts facts = {0};
    VEC_PUSH(&store->arena, facts, (Fact){certificate->condition, false});
    for (size_t n = 0; n < certificate->instances.count; n++) {
        VEC_PUSH(&store->arena, facts, certificate->instances.items[n]);
    }
    return with_background(store, certificate, facts);
}

/* "For all such worlds, the formula is true there under this interpretation." */
static bool is_instance(const Certificate *certificate, Fact fact) {
    const Statement *said =
        fact.statement->kind == S_FORALL ? fact.statement->parts[0] : fact.statement;
    return fact.truth && said->kind == S_TRUE_AT && said->formula == certificate->formula &&
           (certificate->global || said->terms[0] == 0);
}

const Checked *certificate_holds(Store *store, const Certificate *certificate) {
    bool holds = certificate->sufficient && certificate->necessary;
    for (size_t n = 0; holds && n < certificate->instances.count; n++) {
        holds = is_instance(certificate, certificate->instances.items[n]);
    }
    for (size_t n = 0; holds && n < certificate->principles.count; n++) {
        holds = principle_fact(store, &certificate->principles.items[n]).statement != NULL;
    }
    if (!holds || !proof_refutes(store, certificate_sufficient_premises(store, certificate),
                                 certificate->sufficient)) {
        return NULL;
    }
    return proof_refutes(store, certificate_necessary_premises(store, certificate),
                         certificate->necessary);
}
