#pragma once

#include <memory>
#include <optional>

#include "classroom/system/disk.hpp"

namespace cfgrade {

/// A zip's entries as they are stored, in the order of their places in it. Failures are InputErrors, whose words do not
/// depend on the library.
class ZipSource {
public:
    struct Entry {
        std::optional<std::string> name;  ///< in an unknown encoding; nothing if it claims UTF-8 and is not
        FileKind kind;
    };

    /// Of the file `path`, or if that is empty of `bytes`, which must outlive it.
    ZipSource(const Path& path, std::string_view bytes);
    ~ZipSource();

    /// Nothing past the last one. Going back may mean going through all entries before it again.
    std::optional<Entry> go_to(std::size_t number);
    /// At most `limit` + 1 bytes of the current entry. One that is read whole has its size and checksum verified.
    std::string read(std::size_t limit);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace cfgrade
