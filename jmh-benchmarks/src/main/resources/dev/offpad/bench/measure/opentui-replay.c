/*
 * Draws finished screens with OpenTUI's native core, through its C interface. Each frame starts empty there, so every
 * screen is drawn whole. Pixels go straight into its planes, which is its fastest way.
 *
 * A scene file is 32-bit words, then UTF-8 text:
 *     Header | Style... | Run... | for each screen a Row for each row, or without runs a Cell for each cell | text
 */
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "opentui.h"

#define RECORD(type) .struct_size = sizeof(type), .abi_version = OT_CONTEXT_ABI_VERSION
#define MUST(call) ((call) ? fail("refused", #call) : (void) 0)

enum { SLOT_RGB = -1, SLOT_DEFAULT = -2, HALF_BLOCK = 0x2580, MIN_PASSES = 4 };
typedef struct { int32_t rows, cols, screens, styles, runs; } Header;
typedef struct { int32_t slot, rgb; } Color;
typedef struct { Color foreground, background; int32_t attributes; } Style;
typedef struct { int32_t col, style, offset, length; } Run;
typedef struct { int32_t first, count; } Row;
typedef struct { int32_t upper, lower; } Cell;

static Header *scene;
static Run *runs;
static void *body;
static uint8_t *text;
static ot_buffer_draw_text_record *pens;
static uint16_t blank[4];
static ot_context *context;
static ot_handle session;
static int out;

static void fail(const char *what, const char *detail) {
    fprintf(stderr, "opentui-replay: %s: %s\n", what, detail);
    exit(2);
}

static inline void set_rgb(uint16_t *words, int32_t rgb) {
    words[0] = rgb >> 16 & 255, words[1] = rgb >> 8 & 255, words[2] = rgb & 255, words[3] = 255;
}

static void set_color(uint16_t *words, Color color) {
    set_rgb(words, color.rgb);
    if (color.slot == SLOT_DEFAULT) {
        words[1] |= OT_COLOR_DEFAULT << OT_COLOR_META_SHIFT;
    } else if (color.slot != SLOT_RGB) {
        words[0] |= color.slot << OT_COLOR_META_SHIFT;
        words[1] |= OT_COLOR_INDEXED << OT_COLOR_META_SHIFT;
    }
}

static void load(const char *path) {
    struct stat status;
    FILE *file = fopen(path, "rb");
    if (!file || stat(path, &status)) fail("cannot read", path);
    scene = malloc(status.st_size);
    if (fread(scene, status.st_size, 1, file) != 1) fail("cannot read", path);
    Style *styles = (Style *) (scene + 1);
    runs = (Run *) (styles + scene->styles);
    body = runs + scene->runs;
    text = (uint8_t *) ((Row *) body + scene->screens * scene->rows);
    pens = calloc(scene->styles + 1, sizeof *pens);
    for (int i = 0; i < scene->styles; i++) {
        pens[i].header = (ot_buffer_draw_header) {
            RECORD(ot_buffer_draw_text_record), .operation = OT_BUFFER_DRAW_TEXT, .flags = OT_BUFFER_DRAW_HAS_BACKGROUND};
        pens[i].attributes = styles[i].attributes;
        set_color(pens[i].foreground, styles[i].foreground);
        set_color(pens[i].background, styles[i].background);
    }
    set_color(blank, (Color) {SLOT_DEFAULT, 0});
}

static uint8_t *add_variable(uint8_t *end, const char *name, const char *value) {
    uint32_t lengths[] = {strlen(name), strlen(value)};
    memcpy(end, lengths, sizeof lengths);
    return (uint8_t *) stpcpy(stpcpy((char *) end + sizeof lengths, name), value);
}

static void open_session(const char *path) {
    out = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644);
    if (out < 0) fail("cannot write", path);
    ot_context_options limits = {RECORD(ot_context_options), .object_capacity = 64, .render_cells_max = 1 << 20};
    MUST(ot_context_create(&limits, &context));
    ot_session_options queue = {
        RECORD(ot_session_options), .chunk_size = 1 << 20, .span_capacity = 16, .max_bytes = 16 << 20};
    MUST(ot_session_create(context, &queue, &session));
    uint8_t variables[128];
    uint8_t *end = add_variable(add_variable(variables, "TERM", "xterm-256color"), "COLORTERM", "truecolor");
    ot_session_renderer_env_options terminal = {
        RECORD(ot_session_renderer_env_options), .width = scene->cols, .height = scene->rows,
        .remote_mode = OT_SESSION_REMOTE_LOCAL, .entry_count = 2, .byte_count = end - variables};
    MUST(ot_session_attach_renderer_with_env(context, &session, &terminal, variables));
    ot_handle root;
    MUST(ot_scene_create_node(context, &session, OT_SCENE_ROOT, 1, &root));
}

static void draw_text(ot_scene_frame_request *frame, Row *rows) {
    for (int row = 0; row < scene->rows; row++) {
        for (Run *run = runs + rows[row].first, *end = run + rows[row].count; run < end; run++) {
            ot_buffer_draw_text_record *pen = pens + run->style;
            pen->x = run->col, pen->y = row;
            MUST(ot_buffer_draw(context, &session, frame, &pen->header, 0, text + run->offset, run->length, 0, 0));
        }
    }
}

static void draw_pixels(ot_scene_frame_request *frame, Cell *cells) {
    ot_buffer_lease_snapshot planes = {RECORD(ot_buffer_lease_snapshot)};
    MUST(ot_scene_frame_acquire_buffer_lease(context, &session, frame, OT_SESSION_BUFFER_NEXT, &planes));
    for (int i = 0, count = scene->rows * scene->cols; i < count; i++) {
        ((uint32_t *) planes.char_ptr)[i] = HALF_BLOCK;
        set_rgb((uint16_t *) planes.fg_ptr + 4 * i, cells[i].upper);
        set_rgb((uint16_t *) planes.bg_ptr + 4 * i, cells[i].lower);
    }
    MUST(ot_buffer_lease_release(context, &planes.lease));
}

static int64_t send_bytes(void *unused, const uint8_t *bytes, uint32_t count) {
    return write(out, bytes, count);
}

static void show(size_t screen) {
    ot_scene_frame_request frame = {RECORD(ot_scene_frame_request)};
    MUST(ot_scene_paint(context, &session, blank, 0, 0, &frame));
    if (scene->runs) draw_text(&frame, (Row *) body + screen * scene->rows);
    else draw_pixels(&frame, (Cell *) body + screen * scene->rows * scene->cols);
    uint32_t status, sent;
    MUST(ot_scene_frame_commit(context, &session, &frame, 0, &status));
    if (status != OT_RENDER_PRESENTED && status != OT_RENDER_PENDING) fail("dropped", "a frame");
    do MUST(ot_session_drain_output(context, &session, 16 << 20, &sent, 0, send_bytes));
    while (sent);
}

static void play_frames(void) {
    for (int screen = 1; screen < scene->screens; screen++) show(screen);
}

static int64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

/* Prints the bytes that the frames after the first screen took. */
static void record(const char *path) {
    open_session(path);
    show(0);
    off_t first = lseek(out, 0, SEEK_CUR);
    play_frames();
    printf("%lld\n", (long long) (lseek(out, 0, SEEK_CUR) - first));
}

/* Prints the nanoseconds of each pass. */
static void time_passes(double seconds) {
    open_session("/dev/null");
    int64_t began = now();
    for (int pass = 0; pass < MIN_PASSES || now() - began < seconds * 1e9; pass++) {
        show(0);
        int64_t before = now();
        play_frames();
        printf("%lld\n", (long long) (now() - before));
    }
}

int main(int argc, char **argv) {
    if (argc != 4) fail("usage", "record SCENE OUT | time SCENE SECONDS");
    load(argv[2]);
    if (!strcmp(argv[1], "time")) time_passes(atof(argv[3]));
    else record(argv[3]);
    return 0;
}
