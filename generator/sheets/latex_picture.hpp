#pragma once

#include "checker/report/picture_layout.hpp"

namespace cfgrade {

/// In LaTeX's own picture environment, which needs no package. Empty if it would have to be too small to read.
std::string latex_picture(const Picture& picture);

}  // namespace cfgrade
