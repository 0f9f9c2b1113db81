#include "frontend-qt/widgets/controls.hpp"

#include <QFontDatabase>
#include <QIcon>
#include <QKeyEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>

namespace bp::qt {

QLabel* plain_label(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* heading_label(const QString& text, double scale) {
    auto* label = plain_label(text);
    auto font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* quiet_label(const QString& text) {
    auto* label = plain_label(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* fault_label() {
    auto* label = plain_label();
    label->setAccessibleName("Fault");
    label->setStyleSheet("background: #ffe3df; color: #6b1208; border-radius: 6px; padding: 6px");
    label->hide();
    return label;
}

void show_fault(QLabel& label, const QString& fault) {
    label.setText(fault);
    label.setHidden(fault.isEmpty());
}

QFont fixed_font() {
    return QFontDatabase::systemFont(QFontDatabase::FixedFont);
}

QColor ink_on(const QColor& ground) {
    constexpr int middle_grey = 140;
    return qGray(ground.rgb()) < middle_grey ? QColor{0xF0, 0xF0, 0xEC} : QColor{0x20, 0x20, 0x22};
}

QPlainTextEdit* text_pane(const QString& accessible_name) {
    auto* pane = new QPlainTextEdit;
    pane->setAccessibleName(accessible_name);
    pane->setReadOnly(true);
    pane->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    pane->setLineWrapMode(QPlainTextEdit::NoWrap);
    pane->setFont(fixed_font());
    pane->setTabStopDistance(pane->fontMetrics().horizontalAdvance(QString{8, ' '}));
    return pane;
}

QIcon untinted_icon(const QPixmap& picture) {
    QIcon icon{picture};
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

QScrollArea* scrolling(QWidget* page) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(page);
    return area;
}

QPushButton* push_button(const QString& text, const std::function<void()>& action) {
    auto* button = new QPushButton{text};
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, action);
    return button;
}

bool is_enter(const QKeyEvent& event) {
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

bool enter_presses_button(const QKeyEvent& event, QWidget& page) {
    auto* button = qobject_cast<QAbstractButton*>(page.focusWidget());
    if (button == nullptr || !is_enter(event)) {
        return false;
    }
    button->click();
    return true;
}

}  // namespace bp::qt
