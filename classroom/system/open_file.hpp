#pragma once

#include <cstdio>
#include <memory>

namespace cfgrade {

struct FileCloser {
    void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};
using OpenFile = std::unique_ptr<std::FILE, FileCloser>;

}  // namespace cfgrade
