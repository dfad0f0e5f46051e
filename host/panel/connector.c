#include "host/panel/connector.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "host/base/text.h"

enum {
    LAST_PIN = 999
};

/* Copies a name of letters, digits, '_', '+' and '-', in one case. */
static bool store_name(char *field, size_t size, const char *name, int (*to_case)(int))
{
    size_t length = strlen(name);
    for (size_t i = 0; i < length && length < size; i++) {
        if (!isalnum((unsigned char)name[i]) && !strchr("_+-", name[i]))
            return false;
        field[i] = (char)to_case((unsigned char)name[i]);
    }
    return length > 0 && length < size;
}

static bool is_lvds_leg(const char *signal)
{
    char port[2], lane[2], leg[2], more;
    return sscanf(signal, "lvds%1[0-3]_d%1[0-4]%1[+-]%c", port, lane, leg, &more) == 3 ||
           sscanf(signal, "lvds%1[0-3]_clk%1[+-]%c", port, leg, &more) == 2;
}

static bool parse_pins(const char *pins, unsigned *first, unsigned *last,
                       struct lvdsgen_error *error)
{
    char low[16];
    const char *dash = strchr(pins, '-');
    snprintf(low, sizeof low, "%.*s", (int)strcspn(pins, "-"), pins);
    if (lg_number_parse_whole(low, 1, LAST_PIN, first, error) &&
        lg_number_parse_whole(dash ? dash + 1 : low, *first, LAST_PIN, last, error))
        return true;
    return lg_bad_input(error, "'%.40s' is not a pin number, or a run such as 26-30", pins);
}

static bool add_pin(struct lvdsgen_panel *panel, const struct lg_connector_pin *pin,
                    struct lvdsgen_error *error)
{
    for (size_t i = 0; i < panel->pin_count; i++)
        if (panel->pins[i].number == pin->number &&
            strcmp(panel->pins[i].connector, pin->connector) == 0)
            return lg_bad_input(error, "pin %u of %s is given twice", pin->number, pin->connector);
    if (panel->pin_count == LG_COUNT(panel->pins))
        return lg_bad_input(error, "more than %zu pins", LG_COUNT(panel->pins));
    panel->pins[panel->pin_count++] = *pin;
    return true;
}

bool lg_connector_add(struct lvdsgen_panel *panel, const char *connector, const char *pins,
                      const char *signal, struct lvdsgen_error *error)
{
    struct lg_connector_pin pin = {0};
    if (!store_name(pin.connector, sizeof pin.connector, connector, toupper))
        return lg_bad_input(error,
                            "a connector needs a name of up to %zu letters and digits, as "
                            "in [connector CN1]",
                            sizeof pin.connector - 1);
    if (!store_name(pin.signal, sizeof pin.signal, signal, tolower) ||
        (lg_text_starts(pin.signal, "lvds") && !is_lvds_leg(pin.signal)))
        return lg_bad_input(
            error, "'%.40s' is not a signal name such as gnd, lvds0_d1+ or lvds1_clk-", signal);

    unsigned last;
    if (!parse_pins(pins, &pin.number, &last, error))
        return false;
    for (; pin.number <= last; pin.number++)
        if (!add_pin(panel, &pin, error))
            return false;
    return true;
}

size_t lg_connector_run(const struct lvdsgen_panel *panel, size_t first,
                        struct lg_value_text *label)
{
    const struct lg_connector_pin *pin = &panel->pins[first];
    size_t count = 1;
    while (first + count < panel->pin_count && pin[count].number == pin->number + count &&
           strcmp(pin[count].connector, pin->connector) == 0 &&
           strcmp(pin[count].signal, pin->signal) == 0)
        count++;
    if (count == 1)
        snprintf(label->text, sizeof label->text, "%u", pin->number);
    else
        snprintf(label->text, sizeof label->text, "%u-%u", pin->number, pin[count - 1].number);
    return count;
}
