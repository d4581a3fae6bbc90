#pragma once

#include <functional>
#include <map>

#include "classroom/files.hpp"
#include "model/grammar.hpp"

/// A class or its grades as a zip: of the folder's content, as the page saves it, or of the folder itself, as a file
/// manager makes it. Failures are InputErrors that name the zip.
namespace cfgrade {

bool is_a_zip_file(const Path& path);

/// The bytes of the files that are `wanted`, by name. All of them together have the limit on an output file.
std::map<std::string, std::string> files_in_zip(const Path& zip, const std::function<bool(const std::string&)>& wanted);
/// Every file, or else none is of use.
void unpack_zip(const Path& zip, const Path& folder);

/// Among the files `names` of `source`, the outermost folder that has one of `landmarks`: empty, or with a slash at its
/// end. Throws if there is none, or if there are two.
std::string folder_with(const Names& landmarks, const Names& names, const Path& source);
/// The same among the files below `folder`.
Path folder_below(const Path& folder, const Names& landmarks, const Path& source);

}  // namespace cfgrade
