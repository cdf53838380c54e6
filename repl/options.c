#include "repl/options.h"

#include "base/utf8.h"
#include "config.h"
#include "repl/system/output.h"
#include "repl/system/posix.h"

#include <getopt.h>

static const char *const USAGE =
    "Usage: sqema [OPTION]...               start the shell\n"
    "       sqema [OPTION]... SCRIPT...     run command files\n"
    "       sqema [OPTION]... -e FORMULA    solve one formula\n"
    "       sqema [OPTION]... --batch FILE  solve a list, one formula a line (- is standard "
    "input)\n"
    "\n"
    "Finds the first-order condition on frames that a modal formula expresses.\n"
    "\n"
    "  -i                 stay in the shell after the scripts\n"
    "  --assume=CLASS     count only these frames, such as S4 or transitive\n"
    "  --intuitionistic   read formulas in intuitionistic logic\n"
    "  --valid            only say whether it is valid, or give a countermodel\n"
    "  --derive           give a Hilbert derivation from the assumed axioms\n"
    "  --define           read classes of frames, and find a formula for each\n"
    "  --steps            print the derivation\n"
    "  --proof            prove the answer, in words\n"
    "  --why              look for a proof that no first-order condition exists\n"
    "  --core             search with the paper's rules only\n"
    "  --timeout=SECONDS  for each formula or command (default 10)\n"
    "  --syntax=sofia     read goals as on the Sofia University SQEMA page\n"
    "  --format=FORMAT    with -e: latex, html, coq, tptp, smtlib or dot\n"
    "  --json             print one JSON object a line\n"
    "  --echo             print each command of a script or pipe after a prompt\n"
    "  --ascii            print ASCII in place of Unicode\n"
    "  --color=WHEN       auto, always or never\n"
    "  --width=COLUMNS    wrap text there\n"
    "  --help, --version\n"
    "\n"
    "Exit status: 2 after an error, 1 if a formula ended stuck or at a limit, otherwise 0.\n"
    "Try: sqema -e '[]p -> [][]p' --steps    or type 'tutorial' in the shell.\n";

enum {
    SETTING = 256,
    SWITCH,
    JSON,
    ECHO,
    BATCH,
    FORMAT,
    ASSUME,
    ASCII_PREFIX,
    WIDTH_PREFIX,
    PROOF,
    VALID,
    DERIVE,
    DEFINE,
    INTUITIONISTIC,
    WHY,
    HELP,
    VERSION_OPTION
};

static const struct option LONG_OPTIONS[] = {
    {"ascii", no_argument, NULL, SWITCH},
    {"as", no_argument, NULL,
     ASCII_PREFIX}, /* it and --a meant --ascii before --assume was there */
    {"a", no_argument, NULL, ASCII_PREFIX},
    {"core", no_argument, NULL, SWITCH},
    {"steps", no_argument, NULL, SWITCH},
    {"color", required_argument, NULL, SETTING},
    {"syntax", required_argument, NULL, SETTING},
    {"timeout", required_argument, NULL, SETTING},
    {"width", required_argument, NULL, SETTING},
    {"assume", required_argument, NULL, ASSUME},
    {"proof", no_argument, NULL, PROOF},
    {"why", no_argument, NULL, WHY},
    {"w", required_argument, NULL, WIDTH_PREFIX}, /* likewise for --width and --why */
    {"valid", no_argument, NULL, VALID},
    {"v", no_argument, NULL, VERSION_OPTION}, /* and for --version and --valid */
    {"derive", no_argument, NULL, DERIVE},
    {"define", no_argument, NULL, DEFINE},
    {"intuitionistic", no_argument, NULL, INTUITIONISTIC},
    {"json", no_argument, NULL, JSON},
    {"echo", no_argument, NULL, ECHO},
    {"batch", required_argument, NULL, BATCH},
    {"format", required_argument, NULL, FORMAT},
    {"help", no_argument, NULL, HELP},
    {"version", no_argument, NULL, VERSION_OPTION},
    {NULL, 0, NULL, 0},
};

static OptionsOutcome wrong(const char *complaint) {
    if (complaint) {
        output_warning("sqema: %s", complaint);
    }
    output_warning("Try 'sqema --help'.");
    return OPTIONS_WRONG;
}

static const char *conflict_in_request(const Options *options) {
    const Settings *settings = &options->settings;
    if (!options->formula && !options->batch) {
        return "--valid, --derive and --define go with -e or --batch. In the shell they are "
               "commands.";
    }
    if (settings->proof || settings->why || settings->steps) {
        return "--steps, --proof and --why do not go with --valid, --derive or --define.";
    }
    const bool is_document = options->format == FORMAT_LATEX || options->format == FORMAT_HTML;
    const bool fits = settings->request == REQUEST_DEFINE
                          ? format_shows_witness(options->format)
                          : settings->request == REQUEST_DERIVE && is_document;
    if (options->format && !fits) {
        return "--valid takes no --format, --derive takes latex or html, and --define those or "
               "dot.";
    }
    return NULL;
}

static const char *conflict_in(const Options *options) {
    if ((options->formula != NULL) + (options->batch != NULL) + (options->script_count > 0) > 1) {
        return "Give only one of -e, --batch and scripts. A formula with blanks needs quotes.";
    }
    if (options->format && !options->formula) {
        return "--format goes with -e. In the shell or a script, use 'export'.";
    }
    if ((options->settings.proof || options->settings.why) && !options->formula &&
        !options->batch) {
        return "--proof and --why go with -e or --batch. In the shell or a script, use 'proof' and "
               "'why'.";
    }
    if (options->settings.request != REQUEST_SOLVE && conflict_in_request(options)) {
        return conflict_in_request(options);
    }
    return options->stay && (options->formula || options->batch) ? "-i goes with scripts." : NULL;
}

static const char *set_request(Settings *settings, Request request) {
    const bool clashes = settings->request != REQUEST_SOLVE && settings->request != request;
    settings->request = request;
    return clashes ? "Give only one of --valid, --derive and --define." : NULL;
}

OptionsOutcome options_read(int count, char **arguments, Options *options) {
    *options = (Options){.settings = settings_default()};
    options->settings.ascii = !locale_is_utf8();
    for (int index = 0, option;
         (option = getopt_long(count, arguments, "e:ih", LONG_OPTIONS, &index)) != -1;) {
        const char *complaint = NULL;
        switch (option) {
        case 'e':
        case BATCH:
            complaint = options->formula || options->batch ? "Give only one -e or --batch." : NULL;
            *(option == 'e' ? &options->formula : &options->batch) = optarg;
            break;
        case ASSUME:
            if (options->assumed_count == MOST_ASSUMED || !*skip_blanks(optarg)) {
                return wrong("--assume takes a class, such as S4, and may be given 64 times.");
            }
            options->assumed[options->assumed_count++] = optarg;
            break;
        case 'i': options->stay = true; break;
        case ASCII_PREFIX: options->settings.ascii = true; break;
        case WIDTH_PREFIX: complaint = settings_set(&options->settings, "width", optarg); break;
        case PROOF: options->settings.proof = true; break;
        case VALID: complaint = set_request(&options->settings, REQUEST_VALID); break;
        case DERIVE: complaint = set_request(&options->settings, REQUEST_DERIVE); break;
        case DEFINE: complaint = set_request(&options->settings, REQUEST_DEFINE); break;
        case INTUITIONISTIC: options->intuitionistic = true; break;
        case WHY: options->settings.why = true; break;
        case JSON: options->settings.json = true; break;
        case ECHO: options->settings.echo = true; break;
        case SWITCH:
        case SETTING:
            complaint = settings_set(&options->settings, LONG_OPTIONS[index].name,
                                     option == SWITCH ? "on" : optarg);
            break;
        case FORMAT:
            options->format = format_named(optarg);
            complaint = options->format ? NULL : "The format is one of: " FORMAT_NAMES ".";
            break;
        case 'h':
        case HELP: output_text(USAGE); return OPTIONS_ANSWERED;
        case VERSION_OPTION: output_text(PACKAGE_STRING "\n"); return OPTIONS_ANSWERED;
        default: return wrong(NULL);
        }
        if (complaint) {
            return wrong(complaint);
        }
    }
    options->scripts = arguments + optind;
    options->script_count = (size_t)(count - optind);
    return conflict_in(options) ? wrong(conflict_in(options)) : OPTIONS_RUN;
}
