#include "frontend-qt/tube/tube_passes.hpp"

#include "core/error.hpp"
#include "core/resources.hpp"

#include <QVector3D>

#include <array>
#include <string>
#include <utility>

namespace bp::qt {
namespace {

constexpr QSize glow_size{320, 240};

void build_pass(QOpenGLShaderProgram& pass, const std::string& name) {
    const auto add = [&](QOpenGLShader::ShaderType type, const std::string& file) {
        const std::string source{as_text(resource("tube/" + file))};
        return pass.addShaderFromSourceCode(type, source.c_str());
    };
    // Desktop OpenGL draws nothing unless attribute 0 is in use.
    pass.bindAttributeLocation("corner", 0);
    if (!add(QOpenGLShader::Vertex, "quad.vert") || !add(QOpenGLShader::Fragment, name) ||
        !pass.link()) {
        throw Error("{}", pass.log().section('\n', 0, 0).toStdString());
    }
}

QVector3D levels_of(Colour colour) {
    const QColor parts{colour};
    return {parts.redF(), parts.greenF(), parts.blueF()};
}

}  // namespace

TubePasses::TubePasses() {
    initializeOpenGLFunctions();
    build_pass(phosphor_, "phosphor.frag");
    build_pass(glow_, "glow.frag");
    build_pass(glass_, "glass.frag");
    scattered_across_ = make_surface(glow_size);
    scattered_ = make_surface(glow_size);
}

TubePasses::~TubePasses() = default;

TubePasses::Surface TubePasses::make_surface(QSize size) {
    auto surface = std::make_unique<QOpenGLFramebufferObject>(size);
    if (!surface->bind()) {
        throw Error("OpenGL has no room for {} by {} dots", size.width(), size.height());
    }
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glBindTexture(GL_TEXTURE_2D, surface->texture());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    return surface;
}

void TubePasses::load(const QImage& picture, QRect changed) {
    if (!picture_ || picture_->size() != picture.size()) {
        for (auto* surface : {&picture_, &light_, &light_before_}) {
            *surface = make_surface(picture.size());
        }
        changed = picture.rect();
    }
    changed &= picture.rect();
    if (changed.isEmpty()) {
        return;
    }
    const auto rows = picture.copy(changed).convertToFormat(QImage::Format_RGBX8888);
    glBindTexture(GL_TEXTURE_2D, picture_->texture());
    glTexSubImage2D(GL_TEXTURE_2D, 0, changed.left(), changed.top(), rows.width(), rows.height(),
                    GL_RGBA, GL_UNSIGNED_BYTE, rows.constBits());
}

void TubePasses::draw(const TubeLook& look, double kept, GLuint target, const QRect& area) {
    std::swap(light_, light_before_);
    phosphor_.bind();
    bind(phosphor_, "before", 1, light_before_);
    bind(phosphor_, "picture", 0, picture_);
    phosphor_.setUniformValue("phosphor", levels_of(look.phosphor));
    phosphor_.setUniformValue("kept", static_cast<GLfloat>(kept));
    fill(phosphor_, light_);

    blur(light_, scattered_across_, {1, 0});
    blur(scattered_across_, scattered_, {0, 1});

    glass_.bind();
    bind(glass_, "scattered", 1, scattered_);
    bind(glass_, "light", 0, light_);
    glass_.setUniformValue("dots", light_->size());
    glass_.setUniformValue("pixels", area.size());
    glass_.setUniformValue("glass", levels_of(look.glass));
    glass_.setUniformValue("scan_lines", static_cast<GLfloat>(look.scan_lines));
    glass_.setUniformValue("softness", static_cast<GLfloat>(look.softness));
    glass_.setUniformValue("glow", static_cast<GLfloat>(look.glow));
    glass_.setUniformValue("mask", static_cast<GLfloat>(look.mask));
    fill(glass_, target, area);
}

void TubePasses::blur(const Surface& from, const Surface& to, QPointF direction) {
    glow_.bind();
    bind(glow_, "light", 0, from);
    glow_.setUniformValue(
        "stride", QPointF{direction.x() / glow_size.width(), direction.y() / glow_size.height()});
    fill(glow_, to);
}

void TubePasses::bind(QOpenGLShaderProgram& pass, const char* sampler, int unit,
                      const Surface& surface) {
    glActiveTexture(static_cast<GLenum>(GL_TEXTURE0 + unit));
    glBindTexture(GL_TEXTURE_2D, surface->texture());
    pass.setUniformValue(sampler, unit);
}

void TubePasses::fill(QOpenGLShaderProgram& pass, const Surface& target) {
    fill(pass, target->handle(), {{}, target->size()});
}

void TubePasses::fill(QOpenGLShaderProgram& pass, GLuint target, const QRect& area) {
    static constexpr std::array<GLfloat, 8> corners{-1, -1, 1, -1, -1, 1, 1, 1};
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    glViewport(area.left(), area.top(), area.width(), area.height());
    pass.enableAttributeArray(0);
    pass.setAttributeArray(0, corners.data(), 2);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    pass.disableAttributeArray(0);
}

}  // namespace bp::qt
