pairing-how =
    Aún no hay grupo del personal. Para que sea este, envía aquí <code>/start@{ $bot }</code>, seguido de un espacio y el código de vinculación. O responde a este mensaje con el enlace de vinculación.
    Quien instaló el bot tiene los dos: el bot los muestra al arrancar, y <code>loyalty-bot doctor</code> también.
pairing-wrong = ⚠️ Ese código no es correcto. Puede que esté incompleto, o que el token del bot o la clave de Leat hayan cambiado desde entonces.
pairing-in-private = La vinculación solo funciona en un grupo. Añádeme al grupo del personal y envía allí <code>/start@{ $bot }</code>, seguido de un espacio y el código de vinculación.
pairing-taken = El bot ya tiene grupo del personal, así que este código ya no hace nada. Para añadir otro grupo, un responsable del grupo principal envía allí <code>/bind@{ $bot }</code>.
pairing-move = Si este grupo debe ser el principal, pide a quien instaló el bot que ponga su ID, <code>{ $id }</code>, en STAFF_CHAT_ID y lo reinicie.
pairing-without-leat = Este es ahora el grupo del personal. No pude leer tus tiendas en Leat, así que el bot aún no está listo. Envía aquí <code>/start@{ $bot }</code> dentro de unos minutos. Si tampoco funciona, pregunta a quien lo instaló.
downtime = 🔌 <b>El bot estuvo fuera de servicio: { $since } – { $until }.</b> Ya funciona de nuevo.
downtime-restored = 🔌 <b>El bot se ha restaurado desde una copia de seguridad.</b> Pudo estar fuera de servicio en este periodo: { $since } – { $until }. Ya funciona de nuevo.
downtime-lost = • Telegram guarda los mensajes 24 horas, así que los anteriores al { $when } que quedaron sin respuesta se han perdido. Vuelve a introducir esas ventas.
downtime-missed =
    • Los mensajes en espera se responden ahora. Espera la respuesta a una venta antes de introducirla otra vez.
    • Puede que se hayan perdido toques en botones y que hayan caducado solicitudes de recompensas. Repite lo que quedó sin respuesta.
    • Lo que tu caja registró en Leat no se ve afectado, pero los clientes se enteran más tarde.
    • Los resúmenes que falten de los últimos siete días llegarán después. Un anuncio sale con retraso, o espera a un responsable si su día ya pasó.
