#pragma once

#include "runtime/appearance/monitor.hpp"

#include <QImage>
#include <QOpenGLFramebufferObject>
#include <QOpenGLFunctions>
#include <QOpenGLShaderProgram>

#include <memory>

namespace bp::qt {

/// Runs the shaders of runtime/appearance/tube/. An OpenGL context must be current whenever this is
/// made, used or destroyed.
class TubePasses : QOpenGLFunctions {
public:
    /// Throws Error if a shader does not build.
    TubePasses();
    TubePasses(const TubePasses&) = delete;
    TubePasses& operator=(const TubePasses&) = delete;
    ~TubePasses();

    /// Takes the rows of the picture that have changed. Throws Error if OpenGL cannot hold it.
    void load(const QImage& picture, QRect changed);
    /// `kept` is the share of the last draw's light that is left. `area` is in pixels of `target`.
    void draw(const TubeLook& look, double kept, GLuint target, const QRect& area);

private:
    using Surface = std::unique_ptr<QOpenGLFramebufferObject>;

    Surface make_surface(QSize size);
    void bind(QOpenGLShaderProgram& pass, const char* sampler, int unit, const Surface& surface);
    void fill(QOpenGLShaderProgram& pass, GLuint target, const QRect& area);
    void fill(QOpenGLShaderProgram& pass, const Surface& target);
    void blur(const Surface& from, const Surface& to, QPointF direction);

    QOpenGLShaderProgram phosphor_;
    QOpenGLShaderProgram glow_;
    QOpenGLShaderProgram glass_;

    Surface picture_;
    Surface light_;
    Surface light_before_;
    Surface scattered_across_;
    Surface scattered_;
};

}  // namespace bp::qt
