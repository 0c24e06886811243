news-question =
    📣 <b>¿Quieres recibir aquí novedades y ofertas de la tienda?</b>
    Como mucho dos mensajes por semana, nunca de noche. La tienda los elige según tus visitas y premios. Con /stop dejas de recibirlos cuando quieras.
news-on = Las novedades y ofertas están activadas: como mucho dos por semana. /stop las desactiva.
news-off = No recibes novedades ni ofertas. Los comprobantes y avisos de saldo van aparte. Puedes cambiarlo con /news.
news-voucher = 🎟 <b>{ $title }</b> te espera en /wallet: <code>{ $code }</code>
remind-close = 🎁 Ya casi: solo { $credits } más para <b>{ $title }</b>.
remind-expiring = ⏰ <b>{ $title }</b> te espera en /wallet, hasta el { $when }.
remind-away = 👋 Hace tiempo que no te vemos y nos encantaría que volvieras. Tienes <b>{ $credits }</b>; mira /rewards.
remind-new = 👋 Gracias por darnos una oportunidad. Nos encantaría volver a verte. Tienes <b>{ $credits }</b>; mira /rewards.
remind-more = Otros que caducan pronto: { $count }

invite-title =
    💌 <b>Invita a alguien</b> con tu propio enlace:
    { $link }
invite-yours = Tú recibes: <b>{ $prize }</b>
invite-theirs = Tu invitado recibe: <b>{ $prize }</b>
invite-voucher = un vale para { $title }
invite-after =
    { $count ->
        [one] Llega después de su primera compra.
       *[other] Llega después de sus primeras { $count } compras.
    }
invite-limit = Invitaciones que cuentan, como máximo: { $count }
invite-joined = Se han unido gracias a ti: <b>{ $count }</b> · con premio: <b>{ $completed }</b>
invite-share = Únete a { $shop }: cada visita te acerca a un premio.
invite-none = La tienda no ofrece invitaciones por ahora.
birthday-how = 🎂 Si quieres, dale a la tienda tu fecha de nacimiento, por ejemplo <code>/birthday 1990-05-24</code>. Se guarda en tu cuenta de Leat, y la tienda puede enviarte algo ese día.
birthday-unreadable = No puedo leerlo como fecha de nacimiento. Hacen falta un día que exista, el mes y tu año de nacimiento completo.
birthday-confirm = Toca tu fecha de nacimiento para guardarla. Después solo la tienda podrá cambiarla.
birthday-saved = 🎂 Guardado: <b>{ $day }</b>
birthday-known = La tienda ya tiene tu fecha de nacimiento. Para cambiarla o borrarla, pregunta en el mostrador.

announce-empty = Escribe el anuncio después del comando, o responde con /announce a un mensaje o a una foto.
announce-own = Ese mensaje es mío y puede contener datos de un cliente. Escribe el anuncio después del comando.
announce-unsupported = Un anuncio puede llevar texto y una foto, pero no vídeos, archivos ni stickers.
announce-elsewhere = Telegram no me ha pasado el texto de esa publicación porque está en otro chat. Reenvíala aquí y respóndele con /announce.
announce-too-long = No cabe en un mensaje. No pases de { $most } caracteres ni de { $count } fragmentos con formato.
draft-head =
    📣 <b>Aún sin enviar:</b> { $title }
    Los clientes lo verán como arriba, con un botón para dejar de recibir estos mensajes.
draft-album = ⚠️ Un anuncio lleva una sola foto, así que del álbum solo sale esta.
draft-other-photo = ⚠️ Un anuncio lleva una sola foto, así que se omite aquella a la que has respondido.
draft-quoted = ⚠️ De una publicación de otro chat, Telegram solo me da una cita sin sus enlaces y una foto. Si falta algo, reenvíala aquí y responde a ese mensaje.
draft-replaced = Tu texto sustituye a aquel al que has respondido.
draft-no-buttons = ⚠️ Los botones de ese mensaje no se envían con él.
draft-plainer = ⚠️ Los emojis personalizados, los enlaces a personas y el velo de una foto salen sin su efecto.
draft-audience = { $audience }: <b>{ $count }</b>
draft-reading = ⏳ Aún estoy leyendo las visitas de los miembros en Leat, así que esta cifra puede ser errónea. Se podrá enviar cuando las tenga todas.
draft-close = Es el máximo: compruebo cada saldo justo antes de enviar.
draft-resting = Se omiten, porque nadie recibe más de un mensaje al día o dos a la semana: { $count }
draft-clash = ⚠️ Sale otro anuncio: { $when }. Conserva sus destinatarios y cuenta para su límite de un mensaje al día y dos a la semana.
draft-skews = ⚠️ Un anuncio de la última semana tenía un grupo de control. Este podría llegar solo a ese grupo, lo que sesgaría su resultado.
draft-restored = ⚠️ Me restauraron desde una copia de seguridad el { $when }. No sé quién recibió un mensaje o dijo que no entre esa copia y ese momento.
draft-nobody = Nadie ha aceptado aún las novedades. Se lo pregunto una vez a cada cliente vinculado, tras una compra.
draft-holds-back = ⚖️ Una mitad al azar no recibe nada, para que /campaigns pueda decir qué logró el mensaje.
draft-voucher = 🎟 Cada uno recibe su propio vale: <b>{ $title }</b>
draft-tested = ✅ He enviado una prueba al chat privado de { $name }.
test-start-first = Aún no puedo escribirte. Abre @{ $bot }, toca «Iniciar» y vuelve a intentarlo.
draft-audiences =
    <b>¿Para quién es?</b> Solo lo recibe quien aceptó las novedades.

    Nuevos: su primera compra fue en los últimos 30 días, o acaban de vincularse.
    Habituales: compraron en 3 o más de los últimos 30 días.
    Ausentes: compraron antes, pero no en los últimos 30 días.
    Cerca de un premio: tienen al menos el 80 % de su precio.
audience-everyone = Todos los que aceptaron
audience-new = Nuevos
audience-regulars = Habituales
audience-lapsed = Ausentes
audience-close = Cerca de un premio
draft-when = <b>¿Cuándo se envía?</b> No se envía nada de 21:00 a 8:00, según la zona horaria de /setup.
draft-promotions = <b>¿Qué vale lleva?</b> Estas son tus promociones en Leat.
draft-no-promotions = No veo ninguna promoción en Leat. Crea una en el panel de Leat y sus vales podrán acompañar a un anuncio.
draft-expired = Este borrador ha caducado. /campaigns muestra lo enviado; /announce crea uno nuevo.
draft-time-passed = La hora elegida ya pasó y no se envió nada. Elige primero otra.
draft-reaches-nobody = Ahora no lo recibiría nadie. Elige otro público o una hora posterior.
draft-reaches-others = ⚠️ No se ha enviado nada: ahora llegaría a { $count } en vez de { $most }. Envíalo a esos o elige otro momento.
draft-not-known = ⚠️ No se ha enviado nada, porque aún no sé quién está en este público. Inténtalo de nuevo en unos minutos.
draft-changed = ⚠️ No se ha enviado nada porque el borrador acababa de cambiar. Revísalo y toca Enviar otra vez.

campaign-head = 📣 <b>{ $title }</b>
campaign-waits = 🕗 Se envía el { $when }.
campaign-sending = ⏳ Enviando…
campaign-stuck = ⏳ En espera. { $cause } Sigo intentándolo.
campaign-done = ✅ Terminado. /campaigns muestra el resultado.
campaign-in-vain = ⚠️ Terminado, pero no me consta que le llegara a nadie.
campaign-paused = ⏸ <b>En pausa.</b> { $cause }
campaign-stopped = ⏹ { $cause }
paused-call = 🔔 Un anuncio se ha pausado solo. Un encargado puede reanudarlo o detenerlo en /campaigns.
in-vain-call = 🔔 Un anuncio ha terminado y no me consta que le llegara a nadie.
paused-by-objections = { $count } de { $most } personas han desactivado las novedades o bloqueado el bot.
paused-by-telegram = Telegram rechaza el mensaje: { $text }
paused-by-silence = Telegram no ha confirmado varios mensajes seguidos.
paused-by-leat = Leat ha fallado con varias personas seguidas.
paused-as-late = Estaba previsto para el { $when } y no pudo salir ese día. Reanúdalo solo si sigue vigente.
resume-reaches-nobody = Sigue en pausa: todos los que quedan han llegado al límite de mensajes. Reanúdalo otro día o detenlo.
stuck-on-leat = Leat no ha dado una respuesta útil.
stuck-on-telegram = Telegram no ha aceptado mensajes.
stuck-on-visits = Aún no he leído todas las visitas en Leat, así que no conozco el público.
stuck-on-a-fault = Algo ha fallado por mi parte y consta en mi registro.
stopped-by = { $name } lo ha detenido.
stopped-by-a-restore = Detenido, porque me restauraron desde una copia y no sé quién lo ha recibido desde entonces.
count-sent = Enviados: { $count }
count-waiting = pendientes: { $count }
count-held-back = grupo de control: { $count }
count-skipped = omitidos: { $count }
count-no-voucher = sin enviar porque Leat no dio vale: { $count }
count-unsure = quizá no llegaron: { $count }
count-opted-out = bajas o bloqueos: { $count }
count-vouchers = 🎟 Vales creados: { $count }
count-vouchers-untold = de ellos, en una cartera sin el mensaje: { $count }
count-vouchers-unanswered = pedidos a Leat sin respuesta: { $count }
left-caps = • Más de uno al día o dos a la semana, contando los previstos: { $count }
left-no_news = • Se dieron de baja antes de su turno: { $count }
left-unlinked = • Ya no están vinculados a esa cuenta: { $count }
left-gone = • Leat ya no tiene su cuenta: { $count }
left-audience = • Fuera del público al enviarlo: { $count }
left-leat = • Leat falló varias veces con ellos: { $count }
left-telegram = • Telegram rechazó el mensaje para ellos: { $count }
left-stopped = • Detenido antes de su turno: { $count }
left-dropped_out = • Salieron del público tras la vista previa: { $count }
left-blocked = De quienes bloquearon el bot, no lo recibieron: { $count }

campaigns-none = Aún no se ha enviado nada. /announce escribe a los clientes que lo aceptaron, y en /setup hay recordatorios.
campaigns-together = 📊 <b>Todos los anuncios con grupo de control, juntos</b>
result-groups = Compraron en 14 días: <b>{ $bought } de { $count }</b> destinatarios y <b>{ $others } de { $held }</b> del grupo de control.
result-alone = Compraron en 14 días: <b>{ $bought } de { $count }</b>.
result-so-far = Han comprado hasta ahora: <b>{ $bought } de { $count }</b>.
result-no-comparison = No hubo grupo de control, así que no sé cuántos habrían venido de todos modos.
result-too-early = Es pronto para saberlo. Vuelve a mirar después del { $when }.
result-too-few = <b>Son muy pocos para saber</b> si sirvió de algo.
result-anything = En visitas, puede ser desde { $low } menos hasta { $high } más.
result-wider = En un total que sigue creciendo necesito una diferencia mayor para fiarme.
result-more = 📈 Muy probablemente trajo <b>de { $low } a { $high } visitas más</b>.
result-fewer = 📉 Muy probablemente costó <b>de { $low } a { $high } visitas</b>.

setup-reminders = 🔔 <b>Los recordatorios</b> se envían solos a los clientes que aceptaron las novedades. Toca uno para cambiarlo.
setup-trial = Con «Sí», una mitad al azar no recibe nada los primeros 90 días, para que /campaigns pueda decir si funciona.
reminder-words = <b>Los clientes leen, por ejemplo:</b>
reminder-example = Café gratis
reach-today = Hoy llegaría a
reach-tomorrow = Mañana llegaría a
reach-exact = { $day }: <b>{ $count }</b>
reach-about = { $day }: <b>unos { $count }</b>, según una muestra de { $left } de { $most }.
reach-counting = { $day }: <b>de { $count } a { $most }</b>. Aún estoy consultando a Leat; toca Actualizar en un momento.
reach-failed = { $day }: <b>de { $count } a { $most }</b>. Leat no responde por todos, así que no puedo precisar más.
reach-unknown = Aún no sé a cuántos llegaría porque no he leído todas las visitas en Leat. Toca Actualizar dentro de un rato.
reach-resting = No llega a nadie hasta el { $when } porque me restauraron desde una copia de seguridad.
value-everyone = Sí, para todos
option-close = Cerca de un premio
about-close = Unos días después de una visita, le dice al cliente que tiene el 80 % del precio de un premio lo poco que le falta.
option-expiring = A punto de caducar
about-expiring = Avisa al cliente de que un premio o vale de su cartera caduca en tres días o menos.
option-new = Nuevo y sin volver
about-new = Escribe una vez al cliente con menos de cuatro visitas que lleva 30 días sin volver.
option-away = Mucho tiempo sin venir
about-away = Escribe una vez al cliente con cuatro o más visitas que lleva mucho más de lo habitual sin venir: entre 30 y 120 días, según su ritmo.
