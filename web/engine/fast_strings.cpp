// Emscripten's libc++ is built for size, without inlining, and its strings then take an eighth of a run. These copies
// of their members are built for speed, and the linker takes them first.
#include <string>

#ifdef __EMSCRIPTEN__
template class std::basic_string<char>;
#endif
