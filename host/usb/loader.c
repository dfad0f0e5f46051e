#include "host/usb/loader.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/base/error.h"

enum {
    NOT_FOUND = 127,
    POLL_MS = 50,
    MAX_SILENCE_MS = 120000, /* four times the slowest load */
};

/* What the loader prints: progress is passed on, and the last other lines are kept. */
struct transcript {
    char line[160], earlier[2][160];
    size_t length;
};

static void end_line(struct transcript *transcript, const struct lg_watcher *watcher)
{
    transcript->line[transcript->length] = '\0';
    const char *bar_end = strstr(transcript->line, "] ");
    if (bar_end && strchr(bar_end, '%')) {
        unsigned long percent = strtoul(bar_end + 2, NULL, 10);
        if (watcher->loading && percent < 100)
            watcher->loading((unsigned)percent);
    } else if (transcript->length) {
        memcpy(transcript->earlier[0], transcript->earlier[1], sizeof transcript->line);
        memcpy(transcript->earlier[1], transcript->line, sizeof transcript->line);
    }
    transcript->length = 0;
}

static void transcribe(struct transcript *transcript, char letter, const struct lg_watcher *watcher)
{
    if (letter >= ' ' && transcript->length + 1 < sizeof transcript->line)
        transcript->line[transcript->length++] = letter;
    if (letter == '\n' || letter == '\r' || letter == '%')
        end_line(transcript, watcher);
}

/* True once the loader has closed its output; false if it should be stopped. */
static bool follow(int output, struct transcript *transcript, const struct lg_watcher *watcher,
                   struct lvdsgen_error *error)
{
    for (unsigned silence_ms = 0; silence_ms < MAX_SILENCE_MS; silence_ms += POLL_MS) {
        int ready = poll(&(struct pollfd){.fd = output, .events = POLLIN}, 1, POLL_MS);
        if (watcher->stop_requested && watcher->stop_requested())
            return lg_device_fault(error, "interrupted while the FPGA was being loaded");
        if (ready <= 0)
            continue;

        char text[256];
        ssize_t count = read(output, text, sizeof text);
        if (count == 0)
            return true;
        for (ssize_t i = 0; i < count; i++)
            transcribe(transcript, text[i], watcher);
        silence_ms = 0;
    }
    return lg_device_fault(error, "openFPGALoader has stopped responding");
}

static pid_t start(const struct lg_usb_device *device, int input, int output)
{
    char place[16];
    snprintf(place, sizeof place, "%u:%u", device->bus, device->address);

    pid_t child = fork();
    if (child == 0) {
        /* Left to run on, it would keep the board from whoever comes next. */
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        dup2(input, STDIN_FILENO);
        dup2(output, STDOUT_FILENO);
        dup2(output, STDERR_FILENO);
        execlp("openFPGALoader", "openFPGALoader", "--board", device->cable->loader_name,
               "--busdev-num", place, "--file-type", "bit", (char *)NULL);
        _exit(NOT_FOUND);
    }
    return child;
}

static bool finish(pid_t child, int output, const struct lg_watcher *watcher,
                   struct lvdsgen_error *error)
{
    struct transcript transcript = {0};
    bool ended = follow(output, &transcript, watcher, error);
    if (!ended)
        kill(child, SIGKILL);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;

    if (!ended || status == 0)
        return ended;
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND)
        return lg_device_fault(error, "cannot run openFPGALoader, which loads the FPGA. Install it "
                                      "(on Debian: apt install openfpgaloader)");
    end_line(&transcript, watcher);
    return lg_device_fault(error, "openFPGALoader failed: %s%s%s", transcript.earlier[0],
                           transcript.earlier[0][0] ? "; " : "", transcript.earlier[1]);
}

static bool run_on_file(const struct lg_usb_device *device, FILE *file,
                        const struct lg_watcher *watcher, struct lvdsgen_error *error)
{
    int ends[2];
    if (pipe(ends) != 0)
        return lg_device_fault(error, "cannot make a pipe: %s", strerror(errno));
    pid_t child = start(device, fileno(file), ends[1]);
    bool ok = child > 0 || lg_device_fault(error, "cannot start a process: %s", strerror(errno));
    close(ends[1]);
    ok = ok && finish(child, ends[0], watcher, error);
    close(ends[0]);
    return ok;
}

bool lg_loader_run(const struct lg_usb_device *device, const struct lg_bitstream *bitstream,
                   const struct lg_watcher *watcher, struct lvdsgen_error *error)
{
    /* It has no name, so it is gone however we end. */
    FILE *file = tmpfile();
    bool ok = (file && fwrite(bitstream->bytes, 1, bitstream->size, file) == bitstream->size &&
               fseek(file, 0, SEEK_SET) == 0) ||
              lg_device_fault(error, "cannot write a temporary file: %s", strerror(errno));

    if (ok && watcher->loading)
        watcher->loading(0);
    ok = ok && run_on_file(device, file, watcher, error);
    if (ok && watcher->loading)
        watcher->loading(100);
    if (file)
        fclose(file);
    return ok;
}
