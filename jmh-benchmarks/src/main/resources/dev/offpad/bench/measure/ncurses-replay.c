/* Replays a trace (see docs/benchmarks.md) on ncursesw, the peer for bytes and time. */
#define _XOPEN_SOURCE 700
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* Each call with its arguments: w a window, n a number, c a colour, a attributes, t text. */
#define CALLS(X) \
    X(screen, "nn") X(start, "") X(curs_set, "n") X(doupdate, "") \
    X(newpad, "wnn") X(subpad, "wwnnnn") X(newwin, "wnnnn") X(subwin, "wwnnnn") X(derwin, "wwnnnn") \
    X(dupwin, "ww") X(delwin, "w") X(mvwin, "wnn") X(mvderwin, "wnn") \
    X(syncok, "wn") X(wsyncup, "w") X(wsyncdown, "w") X(wcursyncup, "w") \
    X(touchwin, "w") X(untouchwin, "w") X(touchline, "wnn") X(is_linetouched, "wn") X(getyx, "w") \
    X(scrollok, "wn") X(leaveok, "wn") X(wsetscrreg, "wnn") X(wscrl, "wn") X(wmove, "wnn") \
    X(style, "wacc") X(waddstr, "wt") X(mvwaddstr, "wnnt") X(pechochar, "wt") \
    X(wclrtoeol, "w") X(wclrtobot, "w") X(werase, "w") X(winsdelln, "wn") X(wdelch, "w") X(box, "w") \
    X(wrefresh, "w") X(wnoutrefresh, "w") X(prefresh, "wnnnnnn") X(pnoutrefresh, "wnnnnnn")
#define AS_ENUM(name, args) OP_##name,
#define AS_SIGNATURE(name, args) {#name, args},
enum { CALLS(AS_ENUM) OP_COUNT };
static const struct { const char *name, *args; } SIGNATURES[] = {CALLS(AS_SIGNATURE)};

typedef struct { int op, arg[7], pair; char *text; wchar_t *wide; } Call;

enum { MAX_WINDOWS = 4096, ANSWERED = -2, MIN_PASSES = 4 };
static WINDOW *windows[MAX_WINDOWS];
static Call *calls;
static size_t call_count, start_at;
static char answer[32];

static void fail(const char *what, const char *detail) {
    fprintf(stderr, "ncurses-replay: %s: %s\n", what, detail);
    exit(2);
}

static void parse_text(Call *call, const char *escaped) {
    char *out = call->text = calloc(strlen(escaped) + 1, 1);
    for (unsigned byte; *escaped;) {
        if (*escaped == '\\' && sscanf(escaped, "\\x%2x", &byte) == 1) *out++ = (char) byte, escaped += 4;
        else *out++ = *escaped++;
    }
    size_t room = strlen(call->text) + 1;
    call->wide = calloc(room, sizeof(wchar_t));
    mbstowcs(call->wide, call->text, room);
}

static char *next_word(char **rest) {
    char *word = *rest;
    *rest += strcspn(word, " ");
    if (**rest) *(*rest)++ = 0;
    return word;
}

static Call parse_call(char *line) {
    Call call = {0};
    const char *name = next_word(&line);
    while (call.op < OP_COUNT && strcmp(SIGNATURES[call.op].name, name)) call.op++;
    if (call.op == OP_COUNT) fail("unknown call", name);
    int *arg = call.arg;
    for (const char *kind = SIGNATURES[call.op].args; *kind; kind++) {
        if (*kind == 't') { parse_text(&call, line); break; }
        const char *word = next_word(&line);
        if (*kind == 'c' && *word == '#') fail("24-bit colour is not replayed here", word);
        *arg++ = *kind != 'a' ? atoi(word)
            : (int) ((strchr(word, 'b') ? A_BOLD : 0) | (strchr(word, 'i') ? A_ITALIC : 0)
                     | (strchr(word, 'u') ? A_UNDERLINE : 0) | (strchr(word, 'r') ? A_REVERSE : 0));
    }
    return call;
}

static void parse_trace(const char *path) {
    FILE *in = fopen(path, "r");
    if (!in) fail("cannot read", path);
    char *line = NULL;
    for (size_t size = 0, room = 0; getline(&line, &size, in) > 0;) {
        line[strcspn(line, "\n")] = 0;
        if (!*line || *line == '#') continue;
        if (call_count == room) calls = realloc(calls, (room = room * 2 + 1024) * sizeof(Call));
        calls[call_count] = parse_call(line);
        if (calls[call_count].op == OP_start) start_at = call_count;
        call_count++;
    }
    fclose(in);
}

/* Scrolling is switched on for every window, so that ncurses gives its best. */
static int created(int id, WINDOW *window) {
    if (!(windows[id] = window)) return ERR;
    idlok(window, TRUE);
    return OK;
}

static int echo_one(WINDOW *pad, const Call *call) {
    if (!call->text[1]) return pechochar(pad, (unsigned char) *call->text);
    cchar_t cell;
    setcchar(&cell, call->wide, A_NORMAL, 0, NULL);
    return pecho_wchar(pad, &cell);
}

static int run(Call *call) {
    const int *a = call->arg;
    WINDOW *w = *SIGNATURES[call->op].args == 'w' ? windows[a[0]] : NULL;
    switch (call->op) {
    case OP_screen: case OP_start: return OK;
    case OP_curs_set: return curs_set(a[0]) == ERR ? ERR : OK;
    case OP_doupdate: return doupdate();
    case OP_newpad: return created(a[0], newpad(a[1], a[2]));
    case OP_newwin: return created(a[0], newwin(a[1], a[2], a[3], a[4]));
    case OP_subpad: return created(a[0], subpad(windows[a[1]], a[2], a[3], a[4], a[5]));
    case OP_subwin: return created(a[0], subwin(windows[a[1]], a[2], a[3], a[4], a[5]));
    case OP_derwin: return created(a[0], derwin(windows[a[1]], a[2], a[3], a[4], a[5]));
    case OP_dupwin: return created(a[0], dupwin(windows[a[1]]));
    }
    if (!w) return ERR;
    switch (call->op) {
    case OP_delwin: if (delwin(w) == ERR) return ERR; windows[a[0]] = NULL; return OK;
    case OP_mvwin: return mvwin(w, a[1], a[2]);
    case OP_mvderwin: return mvderwin(w, a[1], a[2]);
    case OP_syncok: return syncok(w, a[1]);
    case OP_wsyncup: wsyncup(w); return OK;
    case OP_wsyncdown: wsyncdown(w); return OK;
    case OP_wcursyncup: wcursyncup(w); return OK;
    case OP_touchwin: return touchwin(w);
    case OP_untouchwin: return untouchwin(w);
    case OP_touchline: return touchline(w, a[1], a[2]);
    case OP_is_linetouched: sprintf(answer, "%d", is_linetouched(w, a[1]) == TRUE); return ANSWERED;
    case OP_getyx: sprintf(answer, "%d,%d", getcury(w), getcurx(w)); return ANSWERED;
    case OP_scrollok: return scrollok(w, a[1]);
    case OP_leaveok: return leaveok(w, a[1]);
    case OP_wsetscrreg: return wsetscrreg(w, a[1], a[2]);
    case OP_wscrl: return wscrl(w, a[1]);
    case OP_wmove: return wmove(w, a[1], a[2]);
    case OP_style: return wattr_set(w, (attr_t) a[1], 0, &call->pair);
    case OP_waddstr: return waddstr(w, call->text);
    case OP_mvwaddstr: return mvwaddstr(w, a[1], a[2], call->text);
    case OP_pechochar: return echo_one(w, call);
    case OP_wclrtoeol: wclrtoeol(w); return OK;
    case OP_wclrtobot: return wclrtobot(w);
    case OP_werase: return werase(w);
    case OP_winsdelln: return winsdelln(w, a[1]);
    case OP_wdelch: return wdelch(w);
    case OP_box: return box_set(w, WACS_VLINE, WACS_HLINE);
    case OP_wrefresh: return wrefresh(w);
    case OP_wnoutrefresh: return wnoutrefresh(w);
    case OP_prefresh: return prefresh(w, a[1], a[2], a[3], a[4], a[5], a[6]);
    default: return pnoutrefresh(w, a[1], a[2], a[3], a[4], a[5], a[6]);
    }
}

/* Colour pairs are resolved here, outside the timed part. */
static SCREEN *open_screen(FILE *out) {
    char number[16];
    sprintf(number, "%d", calls[0].arg[0]), setenv("LINES", number, 1);
    sprintf(number, "%d", calls[0].arg[1]), setenv("COLUMNS", number, 1);
    SCREEN *screen = newterm("xterm-256color", out, fopen("/dev/null", "r"));
    if (!screen) fail("no terminfo entry", "xterm-256color");
    start_color(), use_default_colors(), typeahead(-1), nonl();
    for (Call *call = calls; call < calls + call_count; call++)
        if (call->op == OP_style && (call->arg[2] >= 0 || call->arg[3] >= 0))
            call->pair = alloc_pair(call->arg[2], call->arg[3]);
    memset(windows, 0, sizeof windows);
    return screen;
}

static double nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

static void time_passes(double seconds) {
    FILE *sink = fopen("/dev/null", "w");
    double end = nanos() + seconds * 1e9;
    for (int pass = 0; pass < MIN_PASSES || nanos() < end; pass++) {
        SCREEN *screen = open_screen(sink);
        for (size_t i = 0; i < start_at; i++) run(&calls[i]);
        double began = nanos();
        for (size_t i = start_at; i < call_count; i++) run(&calls[i]);
        printf("%.0f\n", nanos() - began);
        endwin(), delscreen(screen);
    }
}

/* Draws on standard output, and writes the nanoseconds of each frame to a file. */
static void time_frames(double seconds, const char *path) {
    FILE *times = fopen(path, "w");
    if (!times) fail("cannot write", path);
    for (double end = nanos() + seconds * 1e9; nanos() < end;) {
        SCREEN *screen = open_screen(stdout);
        for (size_t i = 0; i < start_at; i++) run(&calls[i]);
        double began = nanos();
        for (size_t i = start_at; i < call_count; i++) {
            run(&calls[i]);
            if (calls[i].op != OP_doupdate) continue;
            fprintf(times, "%.0f\n", nanos() - began);
            began = nanos();
        }
        endwin(), delscreen(screen);
    }
    fclose(times);
}

/* One pass at a real frame rate: prints the nanoseconds of each frame, and sleeps between them. */
static void time_paced(double rate) {
    open_screen(fopen("/dev/null", "w"));
    for (size_t i = 0; i < start_at; i++) run(&calls[i]);
    double began = nanos();
    for (size_t i = start_at; i < call_count; i++) {
        int op = calls[i].op;
        run(&calls[i]);
        if (op != OP_doupdate && op != OP_wrefresh && op != OP_prefresh && op != OP_pechochar) continue;
        printf("%.0f\n", nanos() - began);
        napms((int) (1000 / rate + 0.5));
        began = nanos();
    }
}

static void record(const char *path) {
    FILE *out = fopen(path, "w");
    if (!out) fail("cannot write", path);
    open_screen(out);
    for (size_t i = 0; i < call_count; i++) {
        int result = run(&calls[i]);
        printf("%s %ld\n", result == ANSWERED ? answer : result == ERR ? "ERR" : "OK",
               (long) lseek(fileno(out), 0, SEEK_CUR));
    }
}

int main(int argc, char **argv) {
    if (argc == 2 && !strcmp(argv[1], "version")) return puts(curses_version()) < 0;
    if (argc < 4)
        fail("usage", "record TRACE OUT | time TRACE SECONDS | paced TRACE RATE | frames TRACE SECONDS OUT | version");
    setlocale(LC_ALL, "C.UTF-8");
    parse_trace(argv[2]);
    if (!strcmp(argv[1], "time")) time_passes(atof(argv[3]));
    else if (!strcmp(argv[1], "paced")) time_paced(atof(argv[3]));
    else if (argc == 5 && !strcmp(argv[1], "frames")) time_frames(atof(argv[3]), argv[4]);
    else record(argv[3]);
    return 0;
}
