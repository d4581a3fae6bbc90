#include "cli/terminal.hpp"

#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "checker/report/report.hpp"
#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade::cli {
namespace {

void write_to(std::FILE* stream, const std::string& text) {
    static_cast<void>(std::fwrite(text.data(), 1, text.size(), stream));
}

std::string variable(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

Wording& current_wording() {
    static Wording wording;
    return wording;
}

}  // namespace

void speak(const std::string& locale) { current_wording() = Wording(Phrasebook(locale)); }

const Wording& own_wording() { return current_wording(); }

void warn(const std::vector<Message>& warnings) {
    for (const Message& warning : warnings) complain("warning", own_wording().say(warning));
}

void print(const std::string& text) { write_to(stdout, text); }

void show(const std::string& text) { print(log_safe(printable_lines(text))); }

void complain(const char* severity, const std::string& message) {
    write_to(stderr, log_safe(printable_lines("cfgrade: " + std::string(severity) + ": " + message + "\n")));
}

void show_notes(const std::string& file, const std::vector<Diagnostic>& notes) {
    constexpr std::size_t most = 10;
    for (const Diagnostic& note : subrange(notes, 0, most))
        complain("note", printable(file + (note.at.line > 0 ? ":" + std::to_string(note.at.line) : "") + ": " +
                                   own_wording().say(note.message)));
    if (notes.size() > most) complain("note", "and " + std::to_string(notes.size() - most) + " more");
}

bool wants_colour() { return isatty(STDOUT_FILENO) != 0 && variable("NO_COLOR").empty() && variable("TERM") != "dumb"; }

Progress progress_bar(const std::string& label) {
    if (isatty(STDERR_FILENO) == 0) return {};
    return [label](std::size_t done, std::size_t total) {
        constexpr std::size_t width = 30;
        const std::size_t filled = width * done / total;
        const std::string bar = label + " [" + std::string(filled, '#') + std::string(width - filled, '.') + "] " +
                                std::to_string(done) + "/" + std::to_string(total);
        if (done == total) return write_to(stderr, "\r" + std::string(bar.size(), ' ') + "\r");
        if (done % (1 + total / 200) == 0) write_to(stderr, "\r" + bar);
    };
}

}  // namespace cfgrade::cli
