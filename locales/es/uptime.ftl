pairing-how =
    Aún no hay grupo del personal. Para que sea este, envía aquí <code>/start@{ $bot }</code>, seguido de un espacio y el código de vinculación. O responde a este mensaje con el enlace de vinculación.
    Quien instaló el bot tiene los dos: el bot los muestra al arrancar, y <code>loyalty-bot doctor</code> también.
pairing-wrong = ⚠️ Ese código no es correcto. Puede que esté incompleto, o que el token del bot o la clave de Leat hayan cambiado desde entonces.
pairing-in-private = La vinculación solo funciona en un grupo. Añádeme al grupo del personal y envía allí <code>/start@{ $bot }</code>, seguido de un espacio y el código de vinculación.
pairing-taken = El bot ya tiene grupo del personal, así que este código ya no hace nada. Para añadir otro grupo, un responsable del grupo principal envía allí <code>/bind@{ $bot }</code>.
