#include "frontend-qt/panels/blank_media.hpp"

#include "core/part_type.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "media/convert/blank.hpp"
#include "media/convert/target_format.hpp"
#include "media/file/owned_file.hpp"

namespace bp::qt {

std::string make_blank_medium(QWidget* parent, MediumType medium) {
    const auto types = blank_types();
    const auto fitting = blanks_for(medium);
    QStringList descriptions;
    for (const auto& blank : fitting) {
        descriptions.append(to_qt(find_named(types, blank.type)->description));
    }
    const auto choice =
        fitting.size() == 1 ? 0 : choose_item(parent, "What kind of disk?", descriptions);
    if (!choice) {
        return {};
    }
    const auto& blank = fitting.at(*choice);
    auto path = choose_new_file(parent, "New Blank", to_qt(blank.file));
    if (!path.empty()) {
        write_output(path, blank_image(blank.type, format_of_path(path)), true);
    }
    return path;
}

}  // namespace bp::qt
