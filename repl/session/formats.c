#include "repl/session/formats.h"

#include "answer/certify.h"
#include "export/coq.h"
#include "export/documents.h"
#include "export/picture.h"
#include "export/provers.h"

static const struct {
    const char *name, *ending;
} formats[] = {[FORMAT_LATEX] = {"latex", "tex"},    [FORMAT_HTML] = {"html", "html"},
               [FORMAT_COQ] = {"coq", "v"},          [FORMAT_TPTP] = {"tptp", "p"},
               [FORMAT_SMTLIB] = {"smtlib", "smt2"}, [FORMAT_DOT] = {"dot", "dot"}};

Format format_named(const char *name) {
    for (Format format = FORMAT_LATEX; format <= FORMAT_DOT; format++) {
        if (same_word(name, formats[format].name)) {
            return format;
        }
    }
    return FORMAT_NONE;
}

static bool has_ending(const char *path, const char *ending) {
    const char *dot = strrchr(path, '.');
    return dot && same_word(dot + 1, ending);
}

const char *rendering_of_file(const char *path) {
    static const char *const renderings[] = {"svg", "png", "pdf"};
    for (size_t n = 0; n < COUNT_OF(renderings); n++) {
        if (has_ending(path, renderings[n])) {
            return renderings[n];
        }
    }
    return NULL;
}

Format format_of_file(const char *path) {
    for (Format format = FORMAT_LATEX; format <= FORMAT_DOT; format++) {
        if (has_ending(path, formats[format].ending)) {
            return format;
        }
    }
    return rendering_of_file(path) ? FORMAT_DOT : FORMAT_NONE;
}

static const char *format_certificate(Store *store, const Answer *answer, const char **refusal) {
    const Certification found = answer->condition.global
                                    ? certify(store, answer, CERTIFY_FULLY)
                                    : (Certification){.gap = "the elimination is stuck"};
    if (found.gap) {
        *refusal = format_string(&store->arena, "There is no proof for Coq, since %s.", found.gap);
        return NULL;
    }
    if (certificate_choice(&found.certificate)) {
        *refusal = "There is no proof for Coq, since this one uses a lemma that needs the axiom of "
                   "choice. 'proof' gives it in words.";
        return NULL;
    }
    if (!coq_can_take(&found.certificate)) {
        *refusal = format_string(&store->arena,
                                 "There is no proof for Coq, since the one that sqema has checked "
                                 "has over %d,000 steps, more than Coq handles well.",
                                 MOST_COQ_STEPS / 1000);
        return NULL;
    }
    return export_coq(store, derivation_goal(answer->derivation), &found.certificate);
}

const char *format_answer(Store *store, Format format, const Answer *answer, const char **refusal) {
    if (format == FORMAT_COQ) {
        return format_certificate(store, answer, refusal);
    }
    if (format == FORMAT_LATEX || format == FORMAT_HTML) {
        return (format == FORMAT_LATEX ? export_latex : export_html)(store, answer);
    }
    if (format == FORMAT_DOT) {
        const Picture picture = picture_of_answer(store, answer);
        return picture_dot(&store->arena, &picture);
    }
    if (!answer->condition.global) {
        *refusal =
            "There is no condition to export: the elimination is stuck. The formats latex and "
            "html show how far it gets.";
        return NULL;
    }
    if (!answer->condition.global->first_order) {
        *refusal =
            "TPTP and SMT-LIB are first-order, and this condition needs a fixed point or paths "
            "of any length. The formats latex and html can show it.";
        return NULL;
    }
    return (format == FORMAT_TPTP ? export_tptp : export_smtlib)(&store->arena, answer);
}
