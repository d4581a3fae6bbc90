#pragma once

namespace cfgrade {

/// A place in a source file. Both count from 1 and columns count characters; 0 means unknown.
struct Position {
    int line = 0;
    int column = 0;
};

}  // namespace cfgrade
