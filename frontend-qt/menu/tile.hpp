#pragma once

#include <QAbstractButton>

#include <cstdint>
#include <functional>

namespace bp::qt {

/// A large button: a title, and a few words under it. Its colours are the palette's.
class Tile final : public QAbstractButton {
public:
    enum class Weight : std::uint8_t { Small, Large, Main };

    Tile(const QString& title, const QString& about, Weight weight,
         const std::function<void()>& action);

    void set_about(const QString& about);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QFont title_font() const;
    QFont about_font() const;

    QString title_;
    Weight weight_;
};

}  // namespace bp::qt
