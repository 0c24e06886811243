news-question =
    📣 <b>Voulez-vous recevoir ici les nouvelles et les offres de la boutique ?</b>
    Deux messages par semaine au plus, jamais la nuit. La boutique les choisit d’après vos visites et vos récompenses. /stop y met fin à tout moment.
news-on = Les nouvelles et offres sont activées : deux par semaine au plus. /stop y met fin.
news-off = Vous ne recevez ni nouvelles ni offres. Les reçus et les avis de solde sont à part. /news permet de changer cela.
news-voucher = 🎟 <b>{ $title }</b> vous attend dans /wallet : <code>{ $code }</code>
remind-close = 🎁 Vous y êtes presque : plus que { $credits } pour <b>{ $title }</b>.
remind-expiring = ⏰ <b>{ $title }</b> vous attend dans /wallet, jusqu’au { $when }.
remind-away = 👋 Cela fait un moment, et nous serions ravis de vous revoir. Vous avez <b>{ $credits }</b> ; voir /rewards.
remind-new = 👋 Merci de nous avoir rendu visite. Nous serions ravis de vous revoir. Vous avez <b>{ $credits }</b> ; voir /rewards.
remind-more = Autres qui expirent bientôt : { $count }

invite-title =
    💌 <b>Invitez un proche</b> avec votre lien personnel :
    { $link }
invite-yours = Vous recevez : <b>{ $prize }</b>
invite-theirs = Votre proche reçoit : <b>{ $prize }</b>
invite-voucher = un bon pour { $title }
invite-after =
    { $count ->
        [one] Cela arrive après son premier achat.
       *[other] Cela arrive après ses { $count } premiers achats.
    }
invite-limit = Invitations prises en compte, au plus : { $count }
invite-joined = Inscrits grâce à vous : <b>{ $count }</b> · récompensés : <b>{ $completed }</b>
invite-share = Rejoins-moi chez { $shop } : chaque visite rapproche d’une récompense.
invite-none = La boutique ne propose pas de parrainage pour le moment.
birthday-how = 🎂 Si vous le souhaitez, donnez votre date de naissance à la boutique, par exemple <code>/birthday 1990-05-24</code>. Elle est enregistrée dans votre compte chez Leat, et la boutique peut vous envoyer quelque chose ce jour-là.
birthday-unreadable = Je n’y lis pas une date de naissance. Il faut un jour qui existe, le mois et votre année de naissance en entier.
birthday-confirm = Appuyez sur votre date de naissance pour l’enregistrer. Ensuite, seule la boutique pourra la modifier.
birthday-saved = 🎂 Enregistré : <b>{ $day }</b>
birthday-known = La boutique a déjà votre date de naissance. Pour la modifier ou la supprimer, demandez en caisse.

announce-empty = Écrivez l’annonce après la commande, ou répondez par /announce à un message ou à une photo.
announce-own = C’est un de mes messages, et il peut contenir les données d’un client. Écrivez plutôt l’annonce après la commande.
announce-unsupported = Une annonce peut contenir du texte et une photo, mais pas de vidéo, de fichier ni de sticker.
announce-elsewhere = Telegram ne m’a pas transmis le texte de cette publication, car elle est dans une autre discussion. Transférez-la ici et répondez-y avec /announce.
announce-too-long = Cela ne tient pas dans un message. Limitez-vous à { $most } caractères et { $count } mises en forme.
draft-head =
    📣 <b>Pas encore envoyé :</b> { $title }
    Les clients le verront comme ci-dessus, avec un bouton pour ne plus recevoir ces messages.
draft-album = ⚠️ Une annonce n’a qu’une photo : seule celle-ci de l’album part.
draft-other-photo = ⚠️ Une annonce n’a qu’une photo : celle à laquelle vous avez répondu ne part pas.
draft-quoted = ⚠️ D’une publication d’une autre discussion, Telegram ne me donne qu’une citation sans ses liens, et une photo. S’il manque quelque chose, transférez-la ici et répondez-y.
draft-replaced = Votre texte remplace celui auquel vous avez répondu.
draft-no-buttons = ⚠️ Les boutons sous ce message ne partent pas avec lui.
draft-plainer = ⚠️ Les emojis personnalisés, les liens vers des personnes et le masque d’une photo partent sans leur effet.
draft-audience = { $audience } : <b>{ $count }</b>
draft-reading = ⏳ Je lis encore les visites des membres chez Leat : ce nombre peut être faux. L’envoi sera possible quand je les aurai toutes.
draft-close = C’est un maximum : je vérifie chaque solde juste avant l’envoi.
draft-resting = Laissés de côté, car personne ne reçoit plus d’un message par jour ou de deux par semaine : { $count }
draft-clash = ⚠️ Une autre annonce part : { $when }. Elle garde ses destinataires et compte dans leur limite d’un message par jour et deux par semaine.
draft-skews = ⚠️ Une annonce des sept derniers jours avait un groupe témoin. Celle-ci risque de ne toucher que ce groupe, ce qui fausserait son résultat.
draft-restored = ⚠️ J’ai été restauré depuis une sauvegarde le { $when }. J’ignore qui a reçu un message, ou dit non, entre cette sauvegarde et ce moment.
draft-nobody = Personne n’a encore accepté les nouvelles. Je le demande une fois à chaque client lié, après un achat.
draft-holds-back = ⚖️ Une moitié tirée au sort ne reçoit rien, pour que /campaigns puisse dire l’effet du message.
draft-voucher = 🎟 Chacun reçoit son propre bon : <b>{ $title }</b>
draft-tested = ✅ Un test a été envoyé en privé à { $name }.
test-start-first = Je ne peux pas encore vous écrire. Ouvrez @{ $bot }, appuyez sur « Démarrer », puis réessayez.
draft-audiences =
    <b>Pour qui ?</b> Seuls ceux qui ont accepté les nouvelles le reçoivent.

    Nouveaux : premier achat dans les 30 derniers jours, ou compte tout juste lié.
    Habitués : un achat sur au moins 3 des 30 derniers jours.
    Absents : ont déjà acheté, mais pas dans les 30 derniers jours.
    Proches d’une récompense : ont au moins 80 % de son prix.
audience-everyone = Tous ceux qui ont accepté
audience-new = Nouveaux
audience-regulars = Habitués
audience-lapsed = Absents
audience-close = Proches d’une récompense
draft-when = <b>Quand l’envoyer ?</b> Rien ne part entre 21 h et 8 h, selon le fuseau horaire de /setup.
draft-promotions = <b>Quel bon joindre ?</b> Voici vos promotions chez Leat.
draft-no-promotions = Je ne vois aucune promotion chez Leat. Créez-en une dans le tableau de bord de Leat pour joindre ses bons à une annonce.
draft-expired = Ce brouillon a expiré. /campaigns montre ce qui a été envoyé ; /announce en crée un nouveau.
draft-time-passed = L’heure choisie est passée, et rien n’a été envoyé. Choisissez-en d’abord une autre.
draft-reaches-nobody = Personne ne la recevrait maintenant. Choisissez un autre public ou une heure plus tardive.
draft-reaches-others = ⚠️ Rien n’a été envoyé : elle toucherait maintenant { $count } au lieu de { $most }. Envoyez-la à ceux-là, ou choisissez un autre moment.
draft-not-known = ⚠️ Rien n’a été envoyé, car je ne sais pas encore qui fait partie de ce public. Réessayez dans quelques minutes.
draft-changed = ⚠️ Rien n’a été envoyé, car le brouillon venait d’être modifié. Vérifiez-le et touchez de nouveau Envoyer.

campaign-head = 📣 <b>{ $title }</b>
campaign-waits = 🕗 Envoi le { $when }.
campaign-sending = ⏳ Envoi en cours…
campaign-stuck = ⏳ En attente. { $cause } Je réessaie.
campaign-done = ✅ Terminé. /campaigns en montre le résultat.
campaign-in-vain = ⚠️ Terminé, mais personne ne l’a reçue à ma connaissance.
campaign-paused = ⏸ <b>En pause.</b> { $cause }
campaign-stopped = ⏹ { $cause }
paused-call = 🔔 Une annonce s’est mise en pause. Un responsable peut la reprendre ou l’arrêter dans /campaigns.
in-vain-call = 🔔 Une annonce est terminée, et personne ne l’a reçue à ma connaissance.
paused-by-objections = { $count } personnes sur { $most } ont coupé les nouvelles ou bloqué le bot.
paused-by-telegram = Telegram refuse le message : { $text }
paused-by-silence = Telegram n’a pas confirmé plusieurs messages de suite.
paused-by-leat = Leat a échoué pour plusieurs personnes de suite.
paused-as-late = Elle était prévue le { $when } et n’a pas pu partir ce jour-là. Ne la reprenez que si elle vaut encore.
resume-reaches-nobody = Elle reste en pause : tous ceux qui restent ont atteint la limite de messages. Reprenez-la un autre jour, ou arrêtez-la.
stuck-on-leat = Leat n’a donné aucune réponse exploitable.
stuck-on-telegram = Telegram n’a accepté aucun message.
stuck-on-visits = Je n’ai pas encore lu toutes les visites chez Leat : je ne connais donc pas le public.
stuck-on-a-fault = Un problème est survenu de mon côté ; il figure dans mon journal.
stopped-by = Arrêté par { $name }.
stopped-by-a-restore = Arrêté, car j’ai été restauré depuis une sauvegarde et j’ignore qui l’a reçu depuis.
count-sent = Envoyés : { $count }
count-waiting = restants : { $count }
count-held-back = groupe témoin : { $count }
count-skipped = laissés de côté : { $count }
count-no-voucher = non envoyés, faute de bon de Leat : { $count }
count-unsure = peut-être pas arrivés : { $count }
count-opted-out = désabonnés ou blocages : { $count }
count-vouchers = 🎟 Bons créés : { $count }
count-vouchers-untold = dont dans un portefeuille sans le message : { $count }
count-vouchers-unanswered = demandés à Leat sans réponse : { $count }
left-caps = • Au-delà d’un par jour ou deux par semaine, prévus compris : { $count }
left-no_news = • Désabonnés avant leur tour : { $count }
left-unlinked = • Plus liés à ce compte : { $count }
left-gone = • Leat n’a plus leur compte : { $count }
left-audience = • Hors du public au moment de l’envoi : { $count }
left-leat = • Leat a échoué pour eux à plusieurs reprises : { $count }
left-telegram = • Telegram a refusé le message pour eux : { $count }
left-stopped = • Arrêtée avant leur tour : { $count }
left-dropped_out = • Sortis du public après l’aperçu : { $count }
left-blocked = Parmi ceux qui ont bloqué le bot, ne l’ont jamais reçue : { $count }

campaigns-none = Rien n’a encore été envoyé. /announce écrit aux clients qui l’ont accepté, et /setup propose des rappels.
campaigns-together = 📊 <b>Toutes les annonces avec groupe témoin, ensemble</b>
result-groups = Ont acheté sous 14 jours : <b>{ $bought } sur { $count }</b> destinataires, et <b>{ $others } sur { $held }</b> du groupe témoin.
result-alone = Ont acheté sous 14 jours : <b>{ $bought } sur { $count }</b>.
result-so-far = Ont acheté jusqu’ici : <b>{ $bought } sur { $count }</b>.
result-no-comparison = Sans groupe témoin, j’ignore combien seraient venus de toute façon.
result-too-early = Trop tôt pour conclure. Revenez après le { $when }.
result-too-few = <b>Trop peu pour dire</b> si cela a changé quelque chose.
result-anything = En visites, cela peut aller de { $low } en moins à { $high } en plus.
result-wider = Pour un total qui continue de croître, il me faut un écart plus grand avant d’y croire.
result-more = 📈 Cela a très probablement amené <b>de { $low } à { $high } visites en plus</b>.
result-fewer = 📉 Cela a très probablement coûté <b>de { $low } à { $high } visites</b>.

setup-reminders = 🔔 <b>Les rappels</b> partent tout seuls, aux clients qui ont accepté les nouvelles. Appuyez sur l’un d’eux pour le modifier.
setup-trial = Avec « Oui », une moitié tirée au sort ne reçoit rien les 90 premiers jours, pour que /campaigns puisse dire si cela marche.
reminder-words = <b>Les clients lisent par exemple :</b>
reminder-example = Café offert
reach-today = Aujourd’hui, il toucherait
reach-tomorrow = Demain, il toucherait
reach-exact = { $day } : <b>{ $count }</b>
reach-about = { $day } : <b>environ { $count }</b>, d’après un échantillon de { $left } sur { $most }.
reach-counting = { $day } : <b>{ $count } à { $most }</b>. J’interroge encore Leat ; touchez Actualiser dans un instant.
reach-failed = { $day } : <b>{ $count } à { $most }</b>. Leat ne répond pas pour tout le monde, je ne peux donc pas être plus précis.
reach-unknown = Je ne sais pas encore combien il en toucherait, car je n’ai pas lu toutes les visites chez Leat. Touchez Actualiser un peu plus tard.
reach-resting = Il ne touche personne jusqu’au { $when }, car j’ai été restauré depuis une sauvegarde.
value-everyone = Oui, pour tous
option-close = Proche d’une récompense
about-close = Quelques jours après une visite, dit au client qui a 80 % du prix d’une récompense le peu qui lui manque.
option-expiring = Expire bientôt
about-expiring = Prévient le client qu’une récompense ou un bon de son portefeuille expire sous trois jours.
option-new = Nouveau, pas revenu
about-new = Écrit une fois au client venu moins de quatre fois et pas revenu depuis 30 jours.
option-away = Absent depuis longtemps
about-away = Écrit une fois au client venu quatre fois ou plus et absent bien plus longtemps que d’habitude : après 30 à 120 jours, selon son rythme.
