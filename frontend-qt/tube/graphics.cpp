#include "frontend-qt/tube/graphics.hpp"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QRegularExpression>
#include <QVariant>

namespace bp::qt {
namespace {

Graphics probe_graphics() {
    // This platform may make a context, but it never shows a widget that uses one.
    if (QGuiApplication::platformName() == "offscreen") {
        return Graphics::None;
    }
    QOpenGLContext context;
    if (!context.create()) {
        return Graphics::None;
    }
    QOffscreenSurface surface;
    surface.setFormat(context.format());
    surface.create();
    if (!context.makeCurrent(&surface) || context.format().majorVersion() < 2) {
        return Graphics::None;
    }
    const QString renderer{
        reinterpret_cast<const char*>(context.functions()->glGetString(GL_RENDERER))};
    context.doneCurrent();
    const QRegularExpression software{"llvmpipe|softpipe|swrast|swiftshader|software",
                                      QRegularExpression::CaseInsensitiveOption};
    return renderer.contains(software) ? Graphics::Software : Graphics::Hardware;
}

}  // namespace

Graphics host_graphics() {
    constexpr auto found = "host-graphics";
    if (!qApp->property(found).isValid()) {
        qApp->setProperty(found, static_cast<int>(probe_graphics()));
    }
    return static_cast<Graphics>(qApp->property(found).toInt());
}

}  // namespace bp::qt
