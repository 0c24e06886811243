unit-words =
    stamp: sello, sellos
    visit: visita, visitas
    coffee: café, cafés
    drink: bebida, bebidas
    cup: taza, tazas
    km: km; kilómetro, kilómetros
    kg: kg; kilogramo, kilogramos
    litre: l; litro, litros
stamp-filled = 🟤
stamp-empty = ⚪
stamp-reward = 🎁
stamps-full =
    { $count ->
        [one] 🎉 ¡Tu tarjeta está completa! Te llega para <b>{ $title }</b>.
       *[other] 🎉 ¡Tienes { $count } tarjetas completas! Cada una vale por <b>{ $title }</b>.
    }
stamps-enough = 🎉 Ya te llega para <b>{ $title }</b>.
stamps-to-go = { $missing } más para <b>{ $title }</b>
stamps-to-the-next = En tu nueva tarjeta: { $missing } más para <b>{ $title }</b>
notice-stamps = 🛍 <b>{ $credits }</b>. ¡Gracias por tu visita!
counter-full = 🎉 <b>La tarjeta está completa:</b> <b>{ $title }</b> por { $price }.
counter-tap = <b>Toca la cantidad.</b>
button-more = Más…
app-money = Dinero
app-whole = Aquí solo cuentan números enteros. ¿Es un precio?
count-expired = Esto ha caducado y no se ha registrado nada. Envía /sale otra vez.
count-not-yours = Un compañero está atendiendo a este cliente. Envía /sale tú.
count-not-money = Eso es dinero, y esta tienda no lo cuenta. Escribe la cantidad, por ejemplo 1.
count-not-credits = «{ $text }» indica lo que se gana, no lo que se compró. Escribe solo la cantidad, por ejemplo 1, o usa /give.
count-units-unread = Leat aún no me ha dado sus unidades, así que no puedo leer «{ $text }». Escribe solo el número.
count-cancelled = Cerrado sin venta. Lo que tiene su propio recibo sigue en pie.
counter-unit-changed = Desde este escaneo la tienda cuenta otra cosa, así que no se ha registrado nada. Escanea la tarjeta otra vez.
full-card-taken = Este botón ya se usó: mira el recibo { $ref }. No se ha descontado nada más. Para otra tarjeta completa, escanea de nuevo.
question-price = Eso parece un precio, pero aquí un número no es dinero. Aún no se ha registrado nada. ¿Qué querías decir?
button-paper = 📇 Tarjeta de papel
paper-question = <b>¿Cuántos sellos hay en la tarjeta de papel?</b> Quédate la tarjeta o táchala.
paper-limit = Para más de { $count } hace falta un encargado.
paper-again = ⚠️ Puede que a este cliente ya se le haya pasado una tarjeta de papel.
paper-again-held = ⚠️ Puede que a este cliente ya se le haya pasado una tarjeta de papel. Para otra hace falta un encargado.
paper-or-type = Toca el número o escríbelo.
paper-still-open = No se ha registrado nada. El siguiente número será para la tarjeta de papel, salvo que canceles esa pregunta.
what-paper = Tarjeta de papel: { $credits }
notice-paper = 📇 <b>{ $credits }</b> de tu tarjeta de papel.
held-paper-large = es más de lo que cabe en una tarjeta
held-paper-again = puede que no sea la primera tarjeta de papel de este cliente
cell-paper = tarjeta de papel
report-carried = 📇 De tarjetas de papel, contados aparte: <b>{ $credits }</b>
chart-visits = Visitas: { $amount }
unit-question =
    ❓ <b>¿Con qué suman tus clientes?</b>
    Tu cuenta de Leat puede contar algo distinto del dinero. Con una unidad, el personal toca +1, como en una tarjeta de sellos, y no escribe ningún precio. Elige un administrador, que puede cambiarlo en /setup.
option-unit = Qué se cuenta
about-unit = Qué cuenta un número solo. Con todo lo que no sea dinero, un escaneo ofrece +1, +2 y +3, y los clientes ven una tarjeta de sellos. Lo que se gana se ajusta en el panel de Leat.
value-money = Dinero
setup-derived = <i>{ $option }: { $count } veces tu premio más barato ({ $title }, { $price }), hasta que lo fijes tú.</i>
setup-derived-unread = <i>{ $option } sigue a tu premio más barato, y se mantiene bajo hasta que lea los premios de Leat.</i>
welcome-shop-in-units = Cada visita a <b>{ $shop }</b> te acerca a un premio.
welcome-reward-in-units = 🎁 Reúne { $price } y llévate <b>{ $title }</b>.
poster-reward-in-units = Reúne { $price }: { $title }
poster-no-reward-in-units = Suma con cada visita
notice-sale-in-units = 🛍 <b>{ $credits }</b> por { $amount }.
notice-refund-in-units = ↩️ <b>{ $credits }</b>: la tienda ha retirado { $amount }.
history-purchase-in-units = { $amount }
history-refund-in-units = Retirado: { $amount } de { $purchase }
gift-waits-in-units = 🎉 <b>Te sumo { $amount }</b> en cuanto entres. También puedes <a href="{ $link }">reclamarlo en la web</a>.
gift-counted-in-units = 🛍 Sumado: { $amount }.
gift-unpaid-in-units = ⚠️ No he podido sumarte { $amount }. { $why }
button-claim-amount-in-units = 🎉 Reclamar { $amount }
wallet-token-in-units = <a href="{ $link }">{ $amount }</a> · { $when }
token-for-you-in-units =
    🎉 <b>Un regalo para ti:</b> { $amount }.
    Toca «Reclamar» o <a href="{ $link }">reclámalo en la web</a>. No compartas el enlace: se lo lleva quien lo reclame primero.
token-to-show-in-units =
    🎟 Vale por { $amount } ({ $ref }). Se lo lleva quien lo reclame primero, una sola vez.
    { $link }
what-sale-in-units = Venta: { $amount }
what-refund-in-units = Reembolso de { $original }: { $amount }
counter-prompt-in-units = <b>Toca la cantidad</b> o escribe el número.
counter-no-command-in-units = Hay un escaneo abierto, así que aquí no hace falta ningún comando. Toca la cantidad o escribe solo el número.
till-home-in-units =
    🧾 <b>Este chat es tu caja.</b>
    Escanea la tarjeta de un cliente con la cámara, o escribe su código. Luego toca +1.
    O escribe quién y cuántos: <code>anna@example.com { $one }</code>
    /help tiene todos los comandos.
till-address-in-units =
    No se ha registrado nada. Para una venta, escribe la cantidad tras la dirección: <code>{ $email } 1</code>
    Para los premios de un cliente, usa /redeem.
refund-only-the-amount-in-units = Envía solo cuánto hay que retirar, por ejemplo 1. Para añadir un motivo, usa /refund.
units-title-in-units = <b>Unidades</b>: escribe una después del número. Sin unidad, 1 es { $one }.
staff-sale-in-units = Registrar visitas o sellos; solo con el cliente salen botones
staff-token-in-units = Crear un enlace que cuenta como una venta; sin cliente, un código QR
invite-after-in-units =
    { $count ->
        [one] Llega después de su primera visita.
       *[other] Llega después de sus primeras { $count } visitas.
    }
invited-prize-after-in-units =
    { $count ->
        [one] Quien viene con invitación recibe <b>{ $prize }</b> tras su primera visita.
       *[other] Quien viene con invitación recibe <b>{ $prize }</b> tras { $count } visitas.
    }
usage-sale-in-units = /sale anna@example.com 1
usage-token-in-units = /token 1 anna@example.com
usage-quote-in-units = /quote 1
usage-refund-in-units = /refund K7M2QX 1
usage-give-in-units = /give anna@example.com 2 cumpleaños
usage-take-in-units = /take anna@example.com 1 dado por error
report-sales-in-units = Visitas de miembros
report-buyers-in-units = Miembros que vinieron
report-without-amount-in-units = Visitas sin importe, que no suman facturación: { $count }
report-row-trade-in-units = ↳ Visitas: { $count } · Altas: { $added }
digest-trade-in-units =
    Visitas de miembros: <b>{ $sales }</b>
    Visitantes: <b>{ $visitors }</b>
report-return-in-units = <b>Volvieron en 30 · 60 · 90 días desde su primera visita</b>
draft-audiences-in-units =
    <b>¿Para quién es?</b> Solo lo recibe quien aceptó las novedades.

    Nuevos: su primera visita fue en los últimos 30 días, o acaban de vincularse.
    Habituales: vinieron en 3 o más de los últimos 30 días.
    Ausentes: vinieron antes, pero no en los últimos 30 días.
    Cerca de un premio: tienen al menos el 80 % de su precio.
result-groups-in-units = Vinieron en 14 días: <b>{ $bought } de { $count }</b> destinatarios y <b>{ $others } de { $held }</b> del grupo de control.
result-alone-in-units = Vinieron en 14 días: <b>{ $bought } de { $count }</b>.
result-so-far-in-units = Vinieron hasta ahora: <b>{ $bought } de { $count }</b>.

staff-redeem-in-stamps = Canjear los sellos de un cliente por un premio
staff-give-in-stamps = Dar sellos, con un motivo si quieres
staff-take-in-stamps = Quitar sellos, con un motivo
staff-refund-in-stamps = Quitar los sellos de la parte reembolsada de una venta
staff-report-in-stamps = Ventas, miembros y sellos de un día, semana, mes o año (encargados)
credits-not-whole-in-stamps = Los sellos son números enteros.
credits-not-money-in-stamps = Eso se lee como dinero, no como sellos. Para una compra, usa /sale. Si es un motivo, empiézalo con otra palabra.
credits-ambiguous-in-stamps = «{ $text }» es ambiguo. Escribe los sellos sin separadores, por ejemplo { $whole }.
question-collected-in-stamps = Este premio ya se ha entregado. ¿Devuelvo los sellos de todos modos?
question-digital-in-stamps = El cliente ya ha recibido el código de este premio y puede haberlo usado. ¿Devuelvo los sellos de todos modos?
question-paid-back-in-stamps = En el historial de Leat hay una transacción posterior que parece una anulación de este premio, así que quizá se hayan devuelto los sellos. ¿Lo entrego de todos modos?
about-approval-in-stamps = La operación de un empleado que supere estos sellos espera a un encargado.
about-daily-in-stamps = Los sellos que un empleado puede emitir en un día sin un encargado.
report-unclear-in-stamps = No cuentan como ventas, porque Leat no dice de dónde vienen los sellos: { $count }
report-worth-in-stamps =
    A precio de coste son unos <b>{ $worth }</b>, si se gasta todo.
    <i>Método: el precio de coste de cada premio en Leat, dividido entre sus sellos, y la media de esos valores. Son { $hundred } por cada 100. Premios con precio de coste: { $count } de { $most }.</i>
chart-credits-in-stamps = Sellos
sheet-pdf-is-private-in-stamps = Los códigos tienen valor, así que el PDF solo va al chat privado de un encargado.
