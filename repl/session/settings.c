#include "repl/session/settings.h"
#include "base/tuning.h"

#include <stdlib.h>

typedef enum {
    SET_ASCII,
    SET_COLOR,
    SET_CORE,
    SET_STEPS,
    SET_SYNTAX,
    SET_TIMEOUT,
    SET_WIDTH
} Setting;

static const SettingInfo infos[] = {
    [SET_ASCII] = {"ascii", "off on", "print ASCII in place of Unicode"},
    [SET_COLOR] = {"color", "auto always never", "use colour"},
    [SET_CORE] = {"core", "off on", "auto, eliminate and step use the paper's rules only"},
    [SET_STEPS] = {"steps", "off on", "auto shows the system after every move"},
    [SET_SYNTAX] = {"syntax", "standard sofia", "how a goal is read"},
    [SET_TIMEOUT] = {"timeout", "", "seconds for one command"},
    [SET_WIDTH] = {"width", "", "columns at which to wrap; 0 follows the terminal"},
};

const SettingInfo *settings_list(size_t *count) {
    *count = COUNT_OF(infos);
    return infos;
}

Settings settings_default(void) {
    return (Settings){.rules = RULES_EXTENDED, .timeout = DEFAULT_TIMEOUT_SECONDS};
}

/* The position of a word among blank-separated ones, or -1. */
static int choice_of(const char *choices, const char *word) {
    for (int index = 0; *choices; index++) {
        const size_t length = strcspn(choices, " ");
        if (length == strlen(word) && starts_like(choices, word, length)) {
            return index;
        }
        choices += length + (choices[length] == ' ');
    }
    return -1;
}

static const char *set_number(Settings *settings, Setting setting, const char *value) {
    enum { LONGEST_TIMEOUT = 1000000, WIDEST = 10000 };
    char *end = NULL;
    const double number = strtod(value, &end);
    const bool read = end != value && !*end;
    if (setting == SET_TIMEOUT) {
        if (!read || !(number > 0 && number <= LONGEST_TIMEOUT)) {
            return "The time-out is a number of seconds above 0, such as 10 or 0.5.";
        }
        settings->timeout = number;
    } else if (read && number >= 0 && number <= WIDEST) {
        settings->width = (size_t)number;
    } else {
        return "The width is a number of columns, or 0 to follow the terminal.";
    }
    return NULL;
}

const char *settings_set(Settings *settings, const char *name, const char *value) {
    const bool inverted = same_word(name, "unicode");
    if (inverted) {
        name = "ascii";
    } else if (same_word(name, "colour")) {
        name = "color";
    }
    Setting setting = SET_ASCII;
    while (!same_word(infos[setting].name, name)) {
        if (setting++ == SET_WIDTH) {
            return "The settings are ascii, color, core, steps, syntax, timeout and width.";
        }
    }
    if (!*infos[setting].values) {
        return set_number(settings, setting, value);
    }
    int choice = choice_of(infos[setting].values, value);
    if (setting == SET_COLOR) {
        choice = choice < 0 ? choice_of("auto on off", value) : choice;
        settings->colour = choice < 0 ? settings->colour : (Colour)choice;
        return choice < 0 ? "The color is auto, always or never." : NULL;
    }
    if (choice < 0) {
        return setting == SET_SYNTAX ? "The syntax is standard or sofia."
                                     : "This setting is on or off.";
    }
    switch (setting) {
    case SET_ASCII: settings->ascii = choice != inverted; break;
    case SET_CORE: settings->rules = choice ? RULES_CORE : RULES_EXTENDED; break;
    case SET_STEPS: settings->steps = choice; break;
    default: settings->syntax = (Syntax)choice; break;
    }
    return NULL;
}

const char *settings_value(Arena *arena, const Settings *settings, size_t index) {
    if (index >= SET_TIMEOUT) {
        return format_string(arena, "%g",
                             index == SET_TIMEOUT ? settings->timeout : (double)settings->width);
    }
    const size_t choices[] = {[SET_ASCII] = settings->ascii,
                              [SET_COLOR] = settings->colour,
                              [SET_CORE] = settings->rules == RULES_CORE,
                              [SET_STEPS] = settings->steps,
                              [SET_SYNTAX] = settings->syntax};
    const char *value = infos[index].values;
    for (size_t n = 0; n < choices[index]; n++) {
        value += strcspn(value, " ") + 1;
    }
    return arena_string(arena, value, strcspn(value, " "));
}
