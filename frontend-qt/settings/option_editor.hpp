#pragma once

#include "core/part_type.hpp"

#include <QString>

class QFormLayout;
class QScrollArea;
class QWidget;

namespace bp::qt {

/// Adds a box, a list or a line of text, as the option's type calls for, with its help below.
/// `changed` gets each new value. Returns the editor.
QWidget* add_option_row(QFormLayout& form, const QString& title, const Option& option,
                        const std::string& value,
                        const std::function<void(const std::string&)>& changed);

/// Gives the area a new, empty page, and returns the form at the top of it.
QFormLayout& fresh_form(QScrollArea& area);

}  // namespace bp::qt
