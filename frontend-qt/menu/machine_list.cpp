#include "frontend-qt/menu/machine_list.hpp"

#include <QListWidget>
#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr int machine_list_width = 250;
constexpr QSize list_picture_size{100, 75};
constexpr int lowest_machine_row = 84;
constexpr int highest_machine_row = 104;

class MachineRowPainter final : public QStyledItemDelegate {
public:
    explicit MachineRowPainter(QListWidget& list) : QStyledItemDelegate(&list), list_(list) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                   const QModelIndex& /*index*/) const override {
        const int share = list_.viewport()->height() / std::max(1, list_.count());
        return {list_picture_size.width(),
                std::clamp(share, lowest_machine_row, highest_machine_row)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        constexpr double radius = 7;
        const auto cell = option.rect.adjusted(4, 4, -4, 0);
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (chosen || option.state.testFlag(QStyle::State_MouseOver)) {
            const auto accent = option.palette.color(QPalette::Active, QPalette::Highlight);
            auto tint = accent;
            tint.setAlphaF(chosen ? 0.22F : 0.08F);
            painter->setBrush(tint);
            painter->setPen(chosen && list_.hasFocus() ? QPen{accent, 2} : QPen{Qt::NoPen});
            painter->drawRoundedRect(cell, radius, radius);
        }
        const QRect picture{{cell.left() + 6, cell.center().y() - list_picture_size.height() / 2},
                            list_picture_size};
        index.data(Qt::DecorationRole).value<QIcon>().paint(painter, picture);

        auto bold = option.font;
        bold.setBold(true);
        const auto title = index.data().toString();
        const auto year = index.data(Qt::UserRole).toString();
        auto words = cell.adjusted(picture.width() + 14, 0, -4, 0);
        const int title_height =
            QFontMetrics{bold}.boundingRect(words, Qt::TextWordWrap, title).height();
        const int year_height = year.isEmpty() ? 0 : option.fontMetrics.height() + 2;
        words.setTop(words.top() + std::max(0, words.height() - title_height - year_height) / 2);
        painter->setPen(option.palette.color(QPalette::Text));
        painter->setFont(bold);
        painter->drawText(words, Qt::TextWordWrap, title);
        painter->setOpacity(0.7);
        painter->setFont(option.font);
        painter->drawText(words.adjusted(0, title_height + 2, 0, 0), Qt::AlignTop, year);
        painter->restore();
    }

private:
    const QListWidget& list_;
};

}  // namespace

QListWidget* make_machine_list() {
    auto* list = new QListWidget;
    list->setAccessibleName("Machines");
    list->setItemDelegate(new MachineRowPainter{*list});
    list->setFrameShape(QFrame::NoFrame);
    list->setFixedWidth(machine_list_width);
    list->setResizeMode(QListView::Adjust);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->viewport()->setAttribute(Qt::WA_Hover);
    return list;
}

void add_to_machine_list(QListWidget& list, const QIcon& picture, const QString& title,
                         const QString& year) {
    (new QListWidgetItem{picture, title, &list})->setData(Qt::UserRole, year);
}

}  // namespace bp::qt
