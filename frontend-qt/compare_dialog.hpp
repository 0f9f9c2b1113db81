#pragma once

#include "runtime/compare/side.hpp"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace bp::qt {

/// Asks which machines to put side by side, and for a program to load on them all.
class CompareDialog final : public QDialog {
public:
    /// If `start` throws, the dialog stays open, says why, and offers the remedies.
    CompareDialog(std::function<void(const std::vector<Side>&)> start, QWidget& parent);

    void accept() override;

private:
    struct Row {
        QComboBox* machine;
        QLineEdit* settings;
        /// The machine, as its Settings left it.
        Launch hardware{};
    };
    void add_row(QFormLayout& form);
    Side side_of(const Row& row) const;
    void start(const std::vector<Side>& sides);

    std::function<void(const std::vector<Side>&)> start_;
    std::vector<Row> rows_;
    QLineEdit* program_;
};

}  // namespace bp::qt
