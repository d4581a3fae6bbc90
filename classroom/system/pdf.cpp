#include "classroom/system/pdf.hpp"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "classroom/system/open_file.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// A file without a name, which goes when it is closed.
class UnnamedFile {
public:
    explicit UnnamedFile(std::string_view content = {}) : file_(std::tmpfile()) {
        if (!file_ || (!content.empty() && std::fwrite(content.data(), content.size(), 1, file_.get()) != 1))
            throw std::system_error(errno, std::generic_category(), "cannot write a temporary file");
        std::rewind(file_.get());
    }

    [[nodiscard]] int descriptor() const { return fileno(file_.get()); }

    [[nodiscard]] std::string first_bytes(std::size_t count) const {
        std::string bytes(count, '\0');
        bytes.resize(static_cast<std::size_t>(std::max<ssize_t>(pread(descriptor(), bytes.data(), count, 0), 0)));
        return bytes;
    }

private:
    OpenFile file_;
};

/// Runs in the child of a fork, where other threads' locks may be held, so it must not allocate.
[[noreturn]] void become(const char* const* command, const std::array<int, 3>& streams) {
    constexpr rlim_t seconds = 10, memory = rlim_t{512} << 20, output = limits::file_bytes + 1;
    const rlimit of_time{seconds, seconds}, of_memory{memory, memory}, of_output{output, output}, of_cores{0, 0};
    setrlimit(RLIMIT_CPU, &of_time);
    setrlimit(RLIMIT_FSIZE, &of_output);
    setrlimit(RLIMIT_CORE, &of_cores);
    for (int stream = 0; stream < 3; ++stream) dup2(streams[stream], stream);
    setrlimit(RLIMIT_AS, &of_memory);
    execv(command[0], const_cast<char* const*>(command));
    _exit(127);
}

}  // namespace

Path find_pdftotext() {
    const char* search_path = std::getenv("PATH");
    for (const std::string& folder : split(search_path != nullptr ? search_path : "", ':')) {
        const Path program = Path(folder) / "pdftotext";
        if (program.is_absolute() && access(program.c_str(), X_OK) == 0) return program;
    }
    throw SetupError("--pdf needs the program pdftotext; on Debian and Ubuntu, install poppler-utils");
}

std::string pdf_text(const Path& pdftotext, std::string_view bytes) {
    if (bytes.size() > limits::packed_bytes)
        throw InputError("file-too-large"_message.with("limit", limits::packed_bytes >> 20));
    const UnnamedFile input(bytes), output, complaints;
    const std::string last_page = std::to_string(limits::pdf_pages + 1);
    const std::array<const char*, 9> command{pdftotext.c_str(), "-layout", "-enc", "UTF-8", "-l",
                                             last_page.c_str(), "-",       "-",    nullptr};
    const std::array<int, 3> streams{input.descriptor(), output.descriptor(), complaints.descriptor()};
    const pid_t child = fork();
    if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start pdftotext");
    if (child == 0) become(command.data(), streams);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    std::string text = output.first_bytes(limits::file_bytes + 1);
    // A form feed ends each page.
    if (std::ranges::count(text, '\f') > static_cast<std::ptrdiff_t>(limits::pdf_pages))
        throw InputError("pdf-too-long"_message.with("limit", limits::pdf_pages));
    std::ranges::replace(text, '\f', '\n');
    if (status != 0 || text.find_first_not_of(" \n") == std::string::npos) throw InputError("pdf-without-text"_message);
    return text;
}

}  // namespace cfgrade
