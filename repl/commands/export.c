/* `export`. */
#include "base/utf8.h"
#include "repl/commands/table.h"
#include "repl/session/defining.h"
#include "repl/session/file_names.h"
#include "repl/session/formats.h"

static bool write_export(Call *call, const char *path, const char *bytes, size_t length) {
    const int error = call->host->replace_file(call->arena, path, bytes, length);
    if (error) {
        return call_fail(call, "Cannot write %s: %s.", path, strerror(error));
    }
    page_verbatim(&call->page, "Wrote %s.", path);
    return true;
}

static bool render(Call *call, const char *path, const char *dot) {
    const char *option = format_string(call->arena, "-T%s", rendering_of_file(path));
    Text image = text_new(call->arena);
    const ProcessOutcome outcome = call->host->run((const char *[]){"dot", option, NULL}, dot,
                                                   call->shell.settings.timeout, &image);
    if (outcome == PROCESS_SUCCEEDED && image.length) {
        return write_export(call, path, image.bytes, image.length);
    }
    const char *reason = outcome == PROCESS_MISSING
                             ? "Drawing needs Graphviz: install the package graphviz."
                             : "Graphviz could not draw the picture.";
    /* No one asked for this file, so it must not take the place of another. */
    const char *source = format_string(call->arena, "%s.dot", path);
    if (call->host->create_file(call->arena, source, dot, strlen(dot)) != 0) {
        return call_fail(call, "%s Nothing was written. For the picture's source, try: export dot",
                         reason);
    }
    return call_fail(call, "%s The picture's source is in %s.", reason, source);
}

static bool draw_unaided(Call *call, const char *path) {
    if (strcmp(rendering_of_file(path), "svg") != 0) {
        return call_fail(call,
                         "Here a picture can be drawn only as .svg. Try: export dot picture.svg");
    }
    const Picture picture =
        call->shell.picture
            ? *call->shell.picture
            : picture_of_answer(call->store, answer_with_witness(call->store, call_answer(call)));
    if (!picture.spots.count) {
        return call_fail(call, "This answer has no picture. Try: export html");
    }
    const char *svg = picture_svg(call->arena, &picture);
    return write_export(call, path, svg, strlen(svg));
}

/* For a word that stands where a format should, perhaps before a file name. */
static bool refuse_format(Call *call, const char *word, const char *path) {
    const size_t length = strcspn(word, " \t");
    const char *rendering =
        rendering_of_file(format_string(call->arena, ".%.*s", (int)length, word));
    const char *advice = word[length] ? " A file name with a blank needs quotes here." : "";
    if (rendering) {
        advice = format_string(call->arena, " For a picture, try: export dot %s",
                               path && rendering_of_file(path)
                                   ? skip_blanks(word + length)
                                   : format_string(call->arena, "picture.%s", rendering));
    }
    return call_fail_at(call, word, length, "Expected a format, one of: " FORMAT_NAMES ".%s",
                        advice);
}

static const Definability *just_defined(const Shell *shell) {
    return shell->picture && shell->picture == shell->defined_picture ? shell->defined : NULL;
}

/* NULL after a refusal. */
static const char *exported(Call *call, Format format, const char **refusal) {
    const bool is_for_goal = call_derivation(call) && !format_shows_witness(format);
    if (just_defined(&call->shell) && !is_for_goal) {
        return format_definition(call->store, format, just_defined(&call->shell), refusal);
    }
    if (format == FORMAT_DOT && call->shell.picture) {
        return picture_dot(call->arena, call->shell.picture);
    }
    const Answer *answer = call_answer(call);
    if (format_shows_witness(format)) {
        answer = answer_with_witness(call->store, answer);
    }
    return format_answer(call->store, format, answer, refusal);
}

bool do_export(Call *call) {
    if (!call_derivation(call) && !just_defined(&call->shell)) {
        return call_fail(call, NO_GOAL_YET);
    }
    call_has_argument(call);
    const char *start = call->at;
    Format format = format_named(call_word(call));
    const char *path = NULL;
    call->at = format ? call->at : start;
    if (call_has_argument(call)) {
        call_path(call, &path);
    }
    if (!format && path && !starts_with_bare_word(start)) {
        format = format_of_file(path);
    }
    if (!format) {
        return refuse_format(call, start, path);
    }
    if (path && rendering_of_file(path) && format != FORMAT_DOT) {
        return call_fail(call,
                         "Only the format dot is drawn as .svg, .png or .pdf. Choose another file "
                         "name, such as one that ends in .tex or .html.");
    }
    if (path && rendering_of_file(path) && call->host->sealed) {
        return draw_unaided(call, path);
    }
    const char *refusal = NULL;
    const char *text = exported(call, format, &refusal);
    if (!text) {
        return call_fail(call, "%s", refusal);
    }
    if (!path) {
        text_add(&call->page.text, text);
        return true;
    }
    return rendering_of_file(path) ? render(call, path, text)
                                   : write_export(call, path, text, strlen(text));
}
