#include "classroom/system/spool.hpp"

#include "model/diagnostic.hpp"

namespace cfgrade {

Spool::Spool(Path file) : path_(std::move(file)) {
    write_file(path_, "");
    file_.open(path_);
}

void Spool::add(std::size_t number, const std::string& line) {
    const std::lock_guard lock(mutex_);
    numbers_.push_back(number);
    file_ << line << '\n';
}

void Spool::replay(const std::function<void(std::size_t, const std::string&)>& take) {
    file_.flush();
    file_.seekg(0);
    for (const std::size_t number : numbers_) {
        std::string line;
        if (!std::getline(file_, line))
            throw SetupError("cannot write this file; is the disk full?").in_file(path_.string());
        take(number, line);
    }
}

}  // namespace cfgrade
