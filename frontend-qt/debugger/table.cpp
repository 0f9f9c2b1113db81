#include "frontend-qt/debugger/table.hpp"

#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"

namespace bp::qt {
namespace {

constexpr QColor changed_colour{0xE0, 0x30, 0x20};

}  // namespace

Table::Table(const QString& accessible_name, const QStringList& headings) {
    setAccessibleName(accessible_name);
    setHeaderLabels(headings);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setFont(fixed_font());
    for (int column = 0; column < columnCount(); ++column) {
        resizeColumnToContents(column);
    }
}

void Table::show_rows(const Rows& rows) {
    while (topLevelItemCount() > std::ssize(rows)) {
        delete topLevelItem(topLevelItemCount() - 1);
    }
    for (int index = 0; const auto& row : rows) {
        auto* item = index < topLevelItemCount() ? topLevelItem(index) : new QTreeWidgetItem{this};
        const bool same_subject = item->text(0) == to_qt(row.front());
        for (int column = 0; const auto& cell : row) {
            const auto text = to_qt(cell);
            const bool marked = marking_changes_ && same_subject && item->text(column) != text;
            item->setData(column, Qt::ForegroundRole, marked ? changed_colour : QVariant{});
            item->setText(column++, text);
        }
        ++index;
    }
    // Columns only grow, so that they do not jitter.
    for (int column = 0; column + 1 < columnCount(); ++column) {
        const int needed = sizeHintForColumn(column) + fontMetrics().averageCharWidth();
        setColumnWidth(column, std::max(columnWidth(column), needed));
    }
}

std::optional<std::size_t> Table::current_row() const {
    const int row = currentIndex().row();
    return row < 0 ? std::nullopt : std::optional{static_cast<std::size_t>(row)};
}

void Table::on_activated(const std::function<void(std::size_t)>& action) {
    connect(this, &QTreeWidget::activated, this,
            [action](const QModelIndex& index) { action(static_cast<std::size_t>(index.row())); });
}

}  // namespace bp::qt
